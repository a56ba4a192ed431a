package io.cldr4j.tools.internal.check;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogMessages;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.ConflictLines;
import io.cldr4j.catalog.internal.MessageEntry;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.extract.MessageId;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FileFaults;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads catalog files with the reader that the running application uses, so that both see the same messages. */
final class FileEntries {

    private final List<FileEntry> all = new ArrayList<>();
    private final List<CatalogResource> resources = new ArrayList<>();
    private final Map<Locale, String> firstFiles = new LinkedHashMap<>();
    private final List<Finding> faults = new ArrayList<>();

    /** Reads a file of the catalog folder. */
    void read(Root root, String file, CatalogName name) {
        byte[] bytes = root.read(file);
        read(
                CatalogResource.file(
                                name,
                                root.label(file),
                                CatalogResource.Origin.APPLICATION,
                                0,
                                () -> new ByteArrayInputStream(bytes))
                        .at(root.label(), file),
                bytes,
                null);
    }

    /** Reads a file of a bundle. */
    void read(CatalogPath file) {
        try {
            read(file.resource(), Files.readAllBytes(file.path()), file.charset());
        } catch (IOException e) {
            throw FileFaults.of(file.path(), "read", e);
        }
    }

    private void read(CatalogResource resource, byte[] bytes, @Nullable Charset charset) {
        CatalogName name = resource.name();
        String label = resource.description();
        if (name.locale() != null) {
            firstFiles.putIfAbsent(name.locale(), label);
        }
        List<Doubt> conflicts = ConflictLines.in(name.format(), bytes);
        conflicts.forEach(conflict -> faults.add(finding(Rule.CONFLICT_MARKER, resource, conflict)));
        try {
            int first = all.size();
            CatalogMessages.read(name, label, new ByteArrayInputStream(bytes), charset, new Sink(resource, conflicts));
            resources.add(resource);
            // The two sides of a conflict have the same keys.
            if (conflicts.isEmpty()) {
                faults.addAll(Duplicates.among(
                        switch (name.format()) {
                            case PROPERTIES -> Duplicates.everyPair(resource, bytes, charset);
                            case JSON, NESTED_JSON, ARB -> Duplicates.everyMember(resource, bytes);
                            default -> all.subList(first, all.size());
                        }));
            }
        } catch (CatalogException e) {
            faults.add(new Finding(
                            Rule.UNREADABLE,
                            label,
                            e.line(),
                            "The file cannot be read: " + e.why(),
                            "Correct it; until then none of its translations is shown")
                    .about(name.locale(), null));
        }
    }

    private static Finding finding(Rule rule, CatalogResource file, Doubt doubt) {
        return new Finding(rule, file.description(), doubt.line(), doubt.problem(), doubt.fix())
                .about(file.name().locale(), null);
    }

    List<FileEntry> all() {
        return all;
    }

    /** The files that could be read. */
    List<CatalogResource> resources() {
        return resources;
    }

    /** The locales that have a catalog, even an empty one, each with its first file. */
    Map<Locale, String> locales() {
        return firstFiles;
    }

    boolean hasUnreadableFile() {
        return faults.stream().anyMatch(fault -> fault.rule() == Rule.UNREADABLE);
    }

    List<Finding> faults() {
        return faults;
    }

    private final class Sink implements CatalogMessages.Sink {

        private final CatalogResource resource;
        private final String file;
        private final List<Doubt> conflicts;

        Sink(CatalogResource resource, List<Doubt> conflicts) {
            this.conflicts = conflicts;
            this.resource = resource;
            this.file = resource.description();
        }

        @Override
        public void accept(MessageEntry message) {
            Locale locale = message.locale();
            if (!message.alias()) {
                all.add(new FileEntry(
                        MessageId.of(message),
                        locale,
                        message.text(),
                        message.keyed(),
                        resource.name().isTemplateFor(locale),
                        resource,
                        message.line()));
            }
            if (locale != null) {
                firstFiles.putIfAbsent(locale, file);
            }
        }

        @Override
        public void doubted(Doubt doubt) {
            if (!conflicts.contains(doubt)) {
                faults.add(finding(Rule.AMBIGUOUS, resource, doubt));
            }
        }

        @Override
        public void skipped(int line, String why) {
            faults.add(new Finding(
                            Rule.BAD_ENTRY,
                            file,
                            line,
                            "An entry is skipped: " + why,
                            "Correct the entry, or remove it")
                    .about(resource.name().locale(), null));
        }
    }
}
