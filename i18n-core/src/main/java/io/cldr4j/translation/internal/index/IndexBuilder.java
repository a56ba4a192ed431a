package io.cldr4j.translation.internal.index;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogMessages;
import io.cldr4j.catalog.internal.MessageEntry;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.internal.locale.LocaleSettings;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads resources into one index. A source text is kept once, however many locales translate it. */
public final class IndexBuilder {

    private final LocaleSettings settings;
    private final Consumer<String> warnings;
    private final Map<Scope, Map<String, IndexEntry>> entries = new HashMap<>();
    private final Map<Locale, Integer> slots = new LinkedHashMap<>();
    private final Map<Locale, MessageLanguage> languages = new HashMap<>();
    private final Set<String> templateDomains = new HashSet<>();
    private final Set<Locale> ownLocales = new LinkedHashSet<>();
    private final Set<Locale> dependencyLocales = new LinkedHashSet<>();

    /** An XLIFF file repeats the source text of each key. Such a copy serves as the base bundle, where there is none. */
    private final List<Runnable> sourceCopies = new ArrayList<>();

    private int entryCount;

    private IndexBuilder(LocaleSettings settings, Consumer<String> warnings) {
        this.warnings = warnings;
        this.settings = settings;
    }

    /**
     * Reads the resources. Those of a dependency are skipped if they cannot be read.
     *
     * @param readMessages false to learn only which locales there are
     * @param warnings hears of each entry or dependency's file that is skipped
     * @throws CatalogException or {@link UncheckedIOException} if one of the application's own cannot be read
     */
    public static CatalogIndex build(
            List<CatalogResource> resources, LocaleSettings settings, boolean readMessages, Consumer<String> warnings) {
        IndexBuilder builder = new IndexBuilder(settings, warnings);
        for (CatalogResource resource : resources) {
            builder.register(resource, resource.name().locale());
            if (resource.name().template() && resource.origin() != CatalogResource.Origin.DEPENDENCY) {
                builder.templateDomains.add(resource.name().domain());
            }
        }
        if (readMessages) {
            // Editors save an MO beside each PO, and a merge or an edit by hand leaves it out of date.
            Set<String> files =
                    resources.stream().map(CatalogResource::description).collect(Collectors.toSet());
            resources.stream()
                    .filter(resource -> resource.name().format() != CatalogFormat.MO
                            || !files.contains(resource.description().replaceFirst("\\.mo(]?)$", ".po$1")))
                    .sorted(Comparator.comparing(CatalogResource::origin))
                    .forEach(builder::read);
            builder.sourceCopies.forEach(Runnable::run);
        }
        return new CatalogIndex(
                builder.entries,
                builder.templateDomains,
                new CatalogLocales(settings, builder.slots, builder.ownLocales, builder.dependencyLocales));
    }

    private int register(CatalogResource resource, @Nullable Locale locale) {
        if (locale == null) {
            return IndexEntry.BASE;
        }
        (resource.origin() == CatalogResource.Origin.DEPENDENCY ? dependencyLocales : ownLocales).add(locale);
        return slots.computeIfAbsent(locale, this::slotOfNew);
    }

    /** Two names of one locale, such as zh_TW and zh-Hant-TW, share a slot, so that the origin decides between them. */
    private int slotOfNew(Locale locale) {
        for (Map.Entry<Locale, Integer> slot : slots.entrySet()) {
            if (LocaleId.areAlike(locale, slot.getKey())) {
                return slot.getValue();
            }
        }
        return slots.size() + 1;
    }

    private void read(CatalogResource resource) {
        try {
            try {
                resource.messages().readInto(new FileSink(resource));
            } catch (IOException e) {
                throw new UncheckedIOException(resource.description() + " cannot be read: " + e, e);
            }
        } catch (CatalogException | UncheckedIOException e) {
            if (resource.origin() != CatalogResource.Origin.DEPENDENCY) {
                throw e;
            }
            warnings.accept("Ignoring a dependency's file: " + Quote.oneLine(String.valueOf(e.getMessage())));
        }
    }

    /** Takes one file's messages. Most have the locale and scope of the one before, so it remembers those. */
    private final class FileSink implements CatalogMessages.Sink {

        private final CatalogResource resource;
        private final Map<Integer, Translation.File> files = new HashMap<>();
        private Scope scope = Scope.DEFAULT;
        private Map<String, IndexEntry> table = tableOf(scope);
        private @Nullable Locale locale;
        private int slot = IndexEntry.BASE;
        private Translation.@Nullable File file;

        FileSink(CatalogResource resource) {
            this.resource = resource;
        }

        @Override
        public void accept(MessageEntry message) {
            if (!message.domain().equals(scope.domain()) || !Objects.equals(message.context(), scope.context())) {
                scope = new Scope(message.domain(), message.context());
                table = tableOf(scope);
            }
            IndexEntry entry = table.get(message.id());
            if (entry == null) {
                entry = new IndexEntry(message.id(), entryCount++);
                table.put(message.id(), entry);
            }
            entry.declared |= message.keyed();
            if (entry.msgidCall == null) {
                entry.msgidCall = message.msgidCall();
            }
            if (resource.origin() != CatalogResource.Origin.DEPENDENCY && !message.alias()) {
                entry.own = true;
                if (resource.name().isTemplateFor(message.locale())) {
                    entry.listed = true;
                    entry.extracted |= !message.keyed();
                    templateDomains.add(message.domain());
                }
            }
            add(entry, message.locale(), message.text(), message.line());
        }

        private void add(IndexEntry entry, @Nullable Locale locale, @Nullable String text, int line) {
            Locale named = resource.name().locale();
            if (named != null && (locale == null || !locale.getLanguage().equals(named.getLanguage()))) {
                if (text != null) {
                    keepSourceCopy(entry, new Translation(fileOf(locale), text, line));
                }
                return;
            }
            if (file == null || !Objects.equals(locale, this.locale)) {
                this.locale = locale;
                slot = register(resource, locale);
                file = files.computeIfAbsent(slot, absent -> fileOf(locale));
            }
            if (text != null) {
                entry.add(
                        slot,
                        slots.size() + 1,
                        new Translation(file, text.equals(entry.id()) ? entry.id() : text, line));
            }
        }

        private void keepSourceCopy(IndexEntry entry, Translation copy) {
            sourceCopies.add(() -> {
                if (entry.in(IndexEntry.BASE) == null) {
                    entry.add(IndexEntry.BASE, slots.size() + 1, copy);
                }
            });
        }

        @Override
        public void skipped(int line, String why) {
            warnings.accept(Quote.oneLine("Skipped " + resource.description() + ":" + line + ": " + why));
        }

        private Map<String, IndexEntry> tableOf(Scope scope) {
            return entries.computeIfAbsent(scope, absent -> new HashMap<>(2));
        }

        private Translation.File fileOf(@Nullable Locale locale) {
            Locale written = locale == null ? settings.sourceLocale() : locale;
            return new Translation.File(resource, languages.computeIfAbsent(written, MessageLanguage::new));
        }
    }
}
