package io.cldr4j.tools.internal.folder;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.MessageEntry;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.internal.locale.CatalogChain;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.internal.locale.LocaleNames;
import io.cldr4j.translation.internal.source.CatalogResource;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The note on a template's message that names the locales into which a dependency translates it. Extract writes it for
 * translators, and for the commands that see no class path.
 */
public final class LibraryNote {

    private static final String START = "Translated by a library into: ";
    private static final String SEPARATOR = ", ";

    private LibraryNote() {}

    public static String of(Collection<Locale> locales) {
        return locales.stream()
                .map(Locale::toLanguageTag)
                .distinct()
                .sorted()
                .collect(Collectors.joining(SEPARATOR, START, ""));
    }

    /** The locales that the message's note names; empty if it has none. */
    public static List<Locale> localesOf(CatalogEntry message) {
        return message.notes().stream()
                .filter(note -> note.startsWith(START))
                .flatMap(note -> Stream.of(note.substring(START.length()).split(SEPARATOR, -1)))
                .flatMap(tag -> LocaleNames.parse(tag).stream())
                .toList();
    }

    /** Stands in for the dependencies' catalogs, by a template's word for what they translate. */
    public static CatalogResource librariesOf(Catalog template) {
        CatalogName name = new CatalogName(CatalogFormat.STORE, null, template.domain(), false);
        return new CatalogResource(name, "a library", CatalogResource.Origin.DEPENDENCY, 0, 0, sink -> {
            for (CatalogEntry message : template.current()) {
                localesOf(message)
                        .forEach(locale -> sink.accept(new MessageEntry(
                                locale,
                                template.domain(),
                                message.context(),
                                message.id(),
                                message.id(),
                                false,
                                false,
                                0,
                                null)));
            }
        });
    }

    /** Whether readers in this locale get every one of these messages from a library, and there is at least one. */
    public static boolean covers(List<CatalogEntry> messages, Locale locale) {
        Set<LocaleId> chain = CatalogChain.of(locale);
        return !messages.isEmpty()
                && messages.stream()
                        .allMatch(message ->
                                localesOf(message).stream().map(LocaleId::of).anyMatch(chain::contains));
    }
}
