package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.LocaleNames;
import io.cldr4j.tools.internal.folder.AtomicFile;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FileFaults;
import io.cldr4j.tools.internal.folder.LineEnd;
import io.cldr4j.tools.internal.project.Project;
import io.cldr4j.translation.internal.index.IdKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts a catalog file into another format. Into its own format, it loses nothing. */
public final class Convert {

    private final Project project;
    private final InputFile input;
    private final LooseFile target;
    private final ConvertOptions options;
    private final CatalogFormat format;
    /** Whether the target is there and holds translations that people keep. Any other is an export. */
    private final boolean kept;

    private final Report report = new Report();

    private Convert(Project project, InputFile input, LooseFile target, boolean kept, ConvertOptions options) {
        this.project = project;
        this.input = input;
        this.target = target;
        this.kept = kept;
        this.options = options;
        this.format = targetFormat(input.file().format(), target, options);
    }

    /**
     * Writes {@code out}. A store, a PO file or a bundle that is there keeps the translations that the input has no
     * text for; any other file is replaced.
     *
     * @throws IllegalArgumentException if a name or an option is wrong, or a locale is needed and not known
     * @throws CatalogException if a file cannot be read or written
     */
    public static ConvertResult run(Project project, Path in, Path out, ConvertOptions options) {
        LooseFile source = LooseFile.of(in, project.folder());
        LooseFile target = LooseFile.of(out, project.folder());
        if (target.format() == CatalogFormat.MO) {
            throw new IllegalArgumentException(
                    "MO files are only read, so " + out + " cannot be written. Use .po, which is loaded as it is.");
        } else if (target.format() == CatalogFormat.YAML) {
            throw new IllegalArgumentException("YAML files are only read, so " + out
                    + " cannot be written. Use .json, which is nested as YAML is.");
        }
        Optional<CatalogPath> inBundle = project.bundleOf(in).flatMap(bundle -> bundle.file(in));
        CatalogFile read = inBundle.map(CatalogPath::read).orElseGet(source::read);
        // One locale must never replace a store of many, whatever the store is called.
        target = target.byContent(read.format(), project.folder());
        boolean kept = isKept(target, project) && !isSameFile(in, out);
        // A copy keeps what it was given; any other format needs the texts as the application reads them.
        boolean copied = inBundle.isPresent() && target.format() == CatalogFormat.PROPERTIES && !kept;
        InputFile input = new InputFile(source, copied ? source.read() : read);
        return new Convert(project, input, target, kept, options).write();
    }

    private static boolean isKept(LooseFile target, Project project) {
        CatalogFormat format = target.format();
        return Files.isRegularFile(target.path())
                && target.path().toFile().length() > 0
                && (format == CatalogFormat.STORE
                        || format == CatalogFormat.EXTENSION
                        || (format == CatalogFormat.PO && !target.template())
                        || (format == CatalogFormat.PROPERTIES && BundleUpdate.isBundle(target, project)));
    }

    private static boolean isSameFile(Path in, Path out) {
        try {
            return Files.isSameFile(in, out);
        } catch (IOException e) {
            throw FileFaults.of(in, "read", e);
        }
    }

    private static CatalogFormat targetFormat(CatalogFormat from, LooseFile target, ConvertOptions options) {
        String version = options.xliffVersion();
        return switch (target.format()) {
            case JSON -> jsonFormat(from, target, options);
            case XLIFF ->
                (version == null ? from == CatalogFormat.XLIFF_2 : version.equals("2.0"))
                        ? CatalogFormat.XLIFF_2
                        : CatalogFormat.XLIFF;
            default -> target.format();
        };
    }

    /** Several formats end in .json. Unless something asks for another, the input's stays, so that nothing is lost. */
    private static CatalogFormat jsonFormat(CatalogFormat from, LooseFile target, ConvertOptions options) {
        Boolean nested = options.nested();
        if (nested != null) {
            return nested ? CatalogFormat.NESTED_JSON : CatalogFormat.JSON;
        }
        boolean wholeStore = from == CatalogFormat.STORE && options.locale() == null && target.locale() == null;
        return switch (from) {
            case NESTED_JSON, FORMATJS -> from;
            case YAML -> CatalogFormat.NESTED_JSON;
            default -> wholeStore ? from : CatalogFormat.JSON;
        };
    }

    private ConvertResult write() {
        CatalogFile from = input.file();
        boolean copy = !kept
                && format == from.format()
                && target.template() == input.path().template();
        from.skipped()
                .forEach(bad -> report.add(input.path().path() + (bad.line() > 0 ? ":" + bad.line() : "") + ": "
                        + bad.why() + (copy ? "" : "; it was left out")));
        from.doubts().forEach(doubt -> report.add(input.path().path() + ":" + doubt.line() + ": " + doubt.problem()));
        boolean replaces =
                !kept && Files.exists(target.path()) && !isSameFile(input.path().path(), target.path());
        ReplacedTarget replaced = replaces ? ReplacedTarget.of(target) : ReplacedTarget.NONE;
        List<CatalogEntry> written = copy ? copy() : convert();
        replaced.reportLost(written, report);
        written.forEach(entry -> Portability.check(entry, format, report));
        int count = (int) written.stream().map(CatalogEntry::key).distinct().count();
        return new ConvertResult(target.path(), format, count, report.warnings());
    }

    private List<CatalogEntry> copy() {
        List<CatalogEntry> written = new ArrayList<>();
        CatalogFile file = wholeInput();
        for (Catalog catalog : file.catalogs()) {
            written.addAll(catalog.current());
            if (format == CatalogFormat.PO) {
                // The PO writer has to make two changes for gettext's sake, which this reports.
                new FormatLimits(format, report).fit(catalog);
            }
        }
        save(file, LineEnd.of(input.path().path()).orElse(LineEnd.LF));
        return written;
    }

    private List<CatalogEntry> convert() {
        if (kept && format == CatalogFormat.STORE && input.file().format() == format) {
            return intoStore(wholeInput().catalogs());
        }
        Catalog catalog = input.choose(locale("locale", options.locale()), options.domain(), target, report);
        Locale source = locale("source locale", options.sourceLocale());
        catalog = catalog.withSourceLocale(source != null ? source : catalog.sourceLocale());
        catalog = SecondIds.settle(catalog, format, kept ? target : null, project, report);
        Optional<LocaleBundle> bundle = LocaleBundle.of(target, project);
        return bundle.isPresent() ? intoBundle(bundle.get(), catalog) : put(forTranslator(toIcuIfDue(catalog)));
    }

    private List<CatalogEntry> intoBundle(LocaleBundle bundle, Catalog catalog) {
        BundleImport into = new BundleImport(
                bundle, bundle.base(sourceLocale(), report), input.file().format(), report);
        Catalog incoming = toIcuIfDue(into.withKeys(catalog));
        if (!into.isFor(incoming)) {
            return put(incoming);
        }
        List<CatalogEntry> accepted = into.accepted(incoming);
        if (!into.isInPlace()) {
            return put(incoming.withEntries(accepted));
        }
        into.write(accepted);
        return accepted;
    }

    /** The catalog with what its base bundle adds, if it is a locale's bundle on its way to XLIFF or PO. */
    private Catalog forTranslator(Catalog catalog) {
        boolean bilingual =
                format == CatalogFormat.PO || format == CatalogFormat.XLIFF || format == CatalogFormat.XLIFF_2;
        LocaleBundle bundle = LocaleBundle.of(input.path(), project).orElse(null);
        if (bundle == null || !bilingual || target.template()) {
            return catalog;
        }
        Map<String, CatalogEntry> base = bundle.base(sourceLocale(), report);
        if (base.isEmpty()) {
            if (catalog.entries().stream().anyMatch(entry -> IdKind.isDotted(entry.id()))) {
                report.add("No base bundle lies beside " + bundle.path() + ", so the keys have no source texts");
            }
            return catalog;
        }
        Path catalogs = project.folder().root().toAbsolutePath().normalize();
        if (target.path().toAbsolutePath().normalize().startsWith(catalogs)) {
            // The application would serve these copies of the base texts, and go on doing so after they have changed.
            report.add(target.path() + " is in the catalog folder, so it has the translations alone. For an agency,"
                    + " name a file elsewhere, which gets the base texts too");
            return catalog;
        }
        return new BundleExport(base)
                .of(catalog.withSourceLocale(sourceLocale()), format, report)
                .withLocale(Objects.requireNonNullElse(locale("locale", options.locale()), bundle.locale()));
    }

    private Locale sourceLocale() {
        return Objects.requireNonNullElse(locale("source locale", options.sourceLocale()), project.sourceLocale());
    }

    private Catalog toIcuIfDue(Catalog catalog) {
        CatalogFormat from = input.file().format();
        boolean gettext = from == CatalogFormat.PO
                || from == CatalogFormat.MO
                || catalog.entries().stream().anyMatch(entry -> entry.pluralId() != null);
        return options.icu() || (gettext && format != CatalogFormat.PO)
                ? icuStep().apply(catalog)
                : catalog;
    }

    private CatalogFile wholeInput() {
        return options.icu() ? icuStep().applyToFile(locale("locale", options.locale()), target) : input.file();
    }

    private IcuStep icuStep() {
        return new IcuStep(input, options.icu(), this::sourceLocale, report);
    }

    private List<CatalogEntry> put(Catalog catalog) {
        Catalog recast = new SourceTextRoles(format, target.template(), report).recast(input, catalog);
        if (kept && format == CatalogFormat.STORE) {
            return intoStore(List.of(new FormatLimits(format, report).fit(recast)));
        }
        reportUnmodelled();
        if (kept && format == CatalogFormat.PROPERTIES) {
            return new BundleUpdate(target, project, report).write(catalog, recast, sourceLocale());
        }
        Catalog fitted = new FormatLimits(format, report).fit(recast);
        if (kept && format == CatalogFormat.EXTENSION) {
            save(ExtensionImport.into(target, catalog, fitted, report), LineEnd.LF);
        } else if (kept) {
            // The PO writer keeps the end of each line itself.
            AtomicFile.write(
                    target.path(),
                    PoImport.into(target, fitted, input.path().template(), report)
                            .toBytes());
        } else {
            save(
                    CatalogFile.of(format, target.path().toString(), List.of(fitted)),
                    LocaleBundle.of(target, project)
                            .map(file -> file.bundle().lineEnd())
                            .orElse(LineEnd.LF));
        }
        return fitted.current();
    }

    private List<CatalogEntry> intoStore(List<Catalog> catalogs) {
        reportUnmodelled();
        save(StoreImport.into(target.read(CatalogFormat.STORE), catalogs, report), LineEnd.LF);
        return catalogs.stream().flatMap(catalog -> catalog.current().stream()).toList();
    }

    private void reportUnmodelled() {
        CatalogFile from = input.file();
        if (!from.unmodelled().isEmpty()) {
            report.add("Only "
                    + (from.format() == format ? "a new file" : from.format().label())
                    + " can hold these, which were left out: " + String.join(", ", from.unmodelled()));
        }
    }

    /** Writes the target with the line ends that it has, or else with the usual ones. */
    private void save(CatalogFile file, LineEnd usual) {
        AtomicFile.write(target.path(), LineEnd.of(target.path()).orElse(usual).applyTo(file.toBytes()));
    }

    private static @Nullable Locale locale(String what, @Nullable String name) {
        return name == null
                ? null
                : LocaleNames.parse(name)
                        .orElseThrow(() -> new IllegalArgumentException("The " + what + " " + Quote.of(name)
                                + " is not well formed. Use a name such as de, pt-PT or zh-Hant."));
    }
}
