package io.cldr4j.tools.internal.merge;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.ExtractedHeader;
import io.cldr4j.tools.internal.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A catalog folder as gettext's workflow sees it: templates, and a PO file for each locale and domain. */
final class PoFolder {

    private final CatalogFolder folder;
    private final List<CatalogPath> files;

    /** A project with bundles need not have any marked text. */
    private final boolean needsTemplate;

    /** The domains whose template is another tool's, as far as the templates have been read. */
    private final Set<String> foreign = new HashSet<>();

    PoFolder(Project project) {
        this.folder = project.folder();
        this.needsTemplate = project.bundles().isEmpty();
        this.files = project.catalogFiles().stream().map(PoFolder::withLocale).toList();
    }

    /** The messages of each domain. Where there is a store, extract writes to it, and any POT file is a leftover. */
    Map<String, List<CatalogEntry>> templates(@Nullable CatalogFile store) {
        List<Catalog> templates = store != null
                ? StoreMerge.templatesOf(store)
                : files.stream()
                        .filter(file -> file.name().template())
                        .flatMap(file -> file.read().catalogs().stream())
                        .toList();
        if (store == null && templates.isEmpty() && needsTemplate) {
            throw new CatalogException(
                    folder.root().toString(), 0, "the folder has no POT file and no messages.json; run extract first");
        }
        templates.stream()
                .filter(template -> store == null && !ExtractedHeader.isOn(template))
                .forEach(template -> foreign.add(template.domain()));
        Map<String, List<CatalogEntry>> messages = new TreeMap<>();
        templates.stream()
                .collect(Collectors.groupingBy(Catalog::domain))
                .forEach((domain, catalogs) -> messages.put(domain, CatalogMerge.messagesOf(catalogs)));
        return messages;
    }

    /** Whether {@code extract} wrote a domain's template, of those that {@link #templates} gave. */
    boolean isExtracted(String domain) {
        return !foreign.contains(domain);
    }

    List<CatalogPath> poFiles() {
        return files.stream().filter(PoFolder::isPo).toList();
    }

    /** The catalogs that are neither PO files, templates nor the store. */
    List<CatalogPath> otherFiles() {
        return files.stream()
                .filter(file ->
                        file.name().format() != CatalogFormat.PO && file.name().format() != CatalogFormat.STORE)
                .toList();
    }

    /**
     * The file that already holds a locale's translations of a domain. A {@code .properties} bundle does not count: it
     * holds the application's keys, and the extracted texts still need a place.
     */
    Optional<CatalogPath> holder(Locale locale, String domain) {
        return files.stream()
                .filter(file -> file.name().locale() != null
                        && LocaleId.areAlike(locale, file.name().locale())
                        && file.name().domain().equals(domain)
                        && file.name().format() != CatalogFormat.PROPERTIES)
                .min(Comparator.comparing(file -> file.name().format()));
    }

    /** Where a new PO file goes: beside its locale's other files, or else laid out like those of the other locales. */
    CatalogPath newFile(Locale locale, String domain) {
        String template = folder.template(domain).relative();
        String stem = template.substring(0, template.lastIndexOf('.'));
        String tag = locale.toLanguageTag();
        List<String> candidates = new ArrayList<>();
        for (CatalogPath model : poFiles().stream()
                .sorted(Comparator.comparing(file -> !locale.equals(file.name().locale())))
                .toList()) {
            String[] path = model.relative().split("/", -1);
            String name = model.name().domain().equals(domain) ? path[path.length - 1] : stem + ".po";
            if (path.length == 1) {
                candidates.add(domain.equals(Catalog.DEFAULT_DOMAIN) ? tag + ".po" : stem + '.' + tag + ".po");
            } else {
                String top = locale.equals(model.name().locale()) ? path[0] : tag;
                candidates.add(top + '/' + (path.length == 3 ? path[1] + '/' : "") + name);
            }
        }
        CatalogName wanted = new CatalogName(CatalogFormat.PO, locale, domain, false);
        return Stream.concat(candidates.stream(), Stream.of(tag + "/LC_MESSAGES/" + stem + ".po"))
                .flatMap(candidate -> folder.file(candidate).stream())
                .filter(file -> file.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "No file name would be read back as the domain " + domain + " in " + tag + "."));
    }

    private static boolean isPo(CatalogPath file) {
        return file.name().format() == CatalogFormat.PO && !file.name().template();
    }

    /** A PO file whose name has no locale may name it in its header. */
    private static CatalogPath withLocale(CatalogPath file) {
        if (!isPo(file) || file.name().locale() != null) {
            return file;
        }
        Locale locale = file.read().catalogs().get(0).locale();
        return new CatalogPath(
                file.path(),
                file.relative(),
                new CatalogName(CatalogFormat.PO, locale, file.name().domain(), false));
    }
}
