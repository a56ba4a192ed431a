package io.cldr4j.translation.internal.index;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogMessages;
import io.cldr4j.catalog.internal.MessageEntry;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.internal.locale.LocaleSettings;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.Precedence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/** Reads resources into one index. A source text is kept once, however many locales translate it. */
public final class IndexBuilder {

    private final LocaleSettings settings;
    private final Consumer<CatalogWarning> warnings;
    private final Map<Scope, Map<String, IndexEntry>> entries = new HashMap<>();
    private final Map<Locale, Integer> slots = new LinkedHashMap<>();
    private final Map<Locale, MessageLanguage> languages = new HashMap<>();
    private final Set<String> templateDomains = new HashSet<>();
    private final Set<Locale> ownLocales = new LinkedHashSet<>();
    private final Set<Locale> dependencyLocales = new LinkedHashSet<>();

    /** An XLIFF file repeats the source text of each key. Such a copy serves as the base bundle, where there is none. */
    private final List<Runnable> sourceCopies = new ArrayList<>();

    private final Disagreements disagreements = new Disagreements();

    /** The second id of each key that has one. */
    private final Map<IndexEntry, IndexEntry> aliases = new HashMap<>();

    private int entryCount;

    private IndexBuilder(LocaleSettings settings, Consumer<CatalogWarning> warnings) {
        this.warnings = warnings;
        this.settings = settings;
    }

    /**
     * Reads the resources. Those of a dependency, and optional ones, are skipped if they cannot be read.
     *
     * @param readMessages false to learn only which locales there are
     * @param warnings hears of each entry or file that is skipped, doubted or hidden
     * @throws CatalogException or {@link UncheckedIOException} if one of the application's own cannot be read
     */
    public static CatalogIndex build(
            List<CatalogResource> resources,
            LocaleSettings settings,
            boolean readMessages,
            Consumer<CatalogWarning> warnings) {
        IndexBuilder builder = new IndexBuilder(settings, warnings);
        for (CatalogResource resource : resources) {
            // A file that may turn out to be no catalog adds its locale once it has been read.
            if (!readMessages || !resource.isOptional()) {
                builder.register(resource, resource.name().locale());
            }
            if (resource.name().template() && resource.origin() != CatalogResource.Origin.DEPENDENCY) {
                builder.templateDomains.add(resource.name().domain());
            }
        }
        if (readMessages) {
            Precedence.sorted(resources).forEach(builder::read);
            builder.disagreements.report(warnings);
            builder.settleAliases();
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
            resource.messages().readInto(new FileSink(resource));
            register(resource, resource.name().locale());
        } catch (IOException e) {
            passOver(
                    resource,
                    0,
                    "the file cannot be read: " + e,
                    new UncheckedIOException(resource.description() + " cannot be read: " + e, e));
        } catch (UncheckedIOException e) {
            passOver(resource, 0, String.valueOf(e.getMessage()), e);
        } catch (CatalogException e) {
            passOver(resource, e.line(), e.why(), e);
        }
    }

    private void passOver(CatalogResource resource, int line, String why, RuntimeException fault) {
        boolean own = resource.origin() != CatalogResource.Origin.DEPENDENCY;
        if (own && !resource.isOptional()) {
            throw fault;
        }
        warnings.accept(new CatalogWarning(CatalogWarning.Kind.UNREADABLE, resource.description(), line, why, ""));
    }

    /** Where other files have a message under a key's second id, the key is not one more to translate. */
    private void settleAliases() {
        aliases.forEach((key, alias) -> key.knownByAlias = alias.own && !key.listed);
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

        /** The message before, if it is a key. */
        private @Nullable IndexEntry key;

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
            if (message.alias() && key != null && resource.origin() != CatalogResource.Origin.DEPENDENCY) {
                aliases.put(key, entry);
            }
            key = message.keyed() ? entry : null;
            add(entry, message);
        }

        private void add(IndexEntry entry, MessageEntry message) {
            Locale locale = message.locale();
            String text = message.text();
            int line = message.line();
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
                Translation translation = new Translation(file, text.equals(entry.id()) ? entry.id() : text, line);
                Translation winner = entry.in(slot);
                entry.add(slot, slots.size() + 1, translation);
                if (winner != null
                        && resource.origin() != CatalogResource.Origin.DEPENDENCY
                        && !winner.file().equals(file)) {
                    disagreements.note(entry, slot, translation);
                }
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
            warnings.accept(new CatalogWarning(CatalogWarning.Kind.BAD_ENTRY, resource.description(), line, why, ""));
        }

        @Override
        public void doubted(Doubt doubt) {
            warnings.accept(new CatalogWarning(
                    CatalogWarning.Kind.DOUBT, resource.description(), doubt.line(), doubt.problem(), doubt.fix()));
        }

        private Map<String, IndexEntry> tableOf(Scope scope) {
            // A sparse table costs 16 bytes a message, and spares most look-ups a collision.
            return entries.computeIfAbsent(scope, absent -> new HashMap<>(4, 0.3f));
        }

        private Translation.File fileOf(@Nullable Locale locale) {
            Locale written = locale == null ? settings.sourceLocale() : locale;
            return new Translation.File(resource, languages.computeIfAbsent(written, MessageLanguage::new));
        }
    }
}
