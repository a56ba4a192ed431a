package io.cldr4j.tools.internal.placeholder;

import com.ibm.icu.text.PluralRules;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins i18next's keys {@code item_one} and {@code item_other} into one ICU plural under {@code item}. */
final class SuffixedPlurals {

    /** An ICU plural, and the entries that it replaces. */
    record Joined(CatalogEntry plural, List<CatalogEntry> members) {}

    private record Stem(@Nullable String context, String id, boolean ordinal) {}

    private static final String COUNT = "count";
    private static final String OTHER = "other";
    private static final List<String> CATEGORIES = List.of("zero", "one", "two", "few", "many", OTHER);

    /** Before version 21, the singular had no suffix and the plural had {@code _plural}. */
    private static final Pattern SUFFIX = Pattern.compile("(?<=.)(_ordinal)?_(zero|one|two|few|many|other|plural)$");

    private final Catalog catalog;
    private final boolean isI18next;
    private final BiConsumer<String, CatalogEntry> warnings;
    private final NavigableMap<String, CatalogEntry> byKey = new TreeMap<>();
    private final Map<Stem, Map<String, CatalogEntry>> groups = new LinkedHashMap<>();

    /** @param isI18next whether any text has i18next's placeholders */
    SuffixedPlurals(Catalog catalog, boolean isI18next, BiConsumer<String, CatalogEntry> warnings) {
        this.catalog = catalog;
        this.isI18next = isI18next;
        this.warnings = warnings;
        for (CatalogEntry entry : catalog.current()) {
            byKey.put(entry.key().joined(), entry);
            Matcher suffix = SUFFIX.matcher(entry.id());
            if (entry.pluralId() == null && suffix.find()) {
                Stem stem = new Stem(entry.context(), entry.id().substring(0, suffix.start()), suffix.group(1) != null);
                Map<String, CatalogEntry> forms = groups.computeIfAbsent(stem, absent -> new LinkedHashMap<>());
                if (!suffix.group(2).equals("plural")) {
                    forms.put(suffix.group(2), entry);
                } else if (showsCount(entry)) {
                    forms.putIfAbsent(OTHER, entry);
                }
            }
        }
    }

    List<Joined> joined() {
        List<Joined> joined = new ArrayList<>();
        groups.forEach((stem, forms) -> {
            if (isPlural(stem, forms)) {
                join(stem, forms, joined);
            }
        });
        return joined;
    }

    /** Not every such key is a form: there are {@code step_one} and {@code gender_other}. */
    private boolean isPlural(Stem stem, Map<String, CatalogEntry> forms) {
        if (forms.values().stream().anyMatch(SuffixedPlurals::showsCount)) {
            return true;
        } else if (forms.isEmpty() || texts(forms.values()).anyMatch(SyntaxGuess::hasOtherThanDoubleBraces)) {
            return false;
        }
        Set<String> categories = rules(stem).getKeywords();
        if (forms.size() > 1) {
            return (forms.containsKey(OTHER) || hasEveryWholeNumber(stem, forms.keySet()))
                    && forms.keySet().stream().allMatch(name -> categories.contains(name) || name.equals("zero"));
        }
        // A language with one form has only that key, and then no key like it may speak against a plural.
        return isI18next
                && categories.equals(forms.keySet())
                && startingWith(stem, "_").size() == 1;
    }

    private void join(Stem stem, Map<String, CatalogEntry> suffixed, List<Joined> joined) {
        Map<String, CatalogEntry> forms = new LinkedHashMap<>(suffixed);
        List<CatalogEntry> members = new ArrayList<>(forms.values());
        CatalogEntry bare = byKey.get(new MessageKey(stem.context(), stem.id()).joined());
        boolean taken = !startingWith(stem, ".").isEmpty()
                || (stem.ordinal() && groups.containsKey(new Stem(stem.context(), stem.id(), false)));
        boolean complete =
                forms.containsKey(OTHER) ? forms.containsKey("one") : hasEveryWholeNumber(stem, forms.keySet());
        if (bare != null && !taken && !stem.ordinal() && !complete) {
            // It is what i18next shows for a category that has no key.
            forms.put(forms.containsKey(OTHER) ? "one" : OTHER, bare);
            members.add(bare);
        } else if (bare != null) {
            // Else it is the text for a call without a count, and stays.
            taken = true;
        }
        CatalogEntry first = members.get(0);
        Map<String, String> texts = written(forms, CatalogEntry::translation);
        if (!texts.isEmpty() && !texts.containsKey(OTHER) && !hasEveryWholeNumber(stem, texts.keySet())) {
            warnings.accept("These plurals have no text for _other, so their keys were not joined", first);
            return;
        }
        String id = taken ? stem.id() + (stem.ordinal() ? "_ordinal" : "_plural") : stem.id();
        CatalogEntry holder = byKey.get(new MessageKey(stem.context(), id).joined());
        if (taken && holder != null && !members.contains(holder)) {
            warnings.accept("No key is free for these plurals, so their keys were not joined", first);
            return;
        } else if (taken) {
            warnings.accept("The key without a suffix is in use, so the plural's ends in _plural or _ordinal", first);
        }
        CatalogEntry plural = first.toBuilder()
                .id(first.keyed() ? id : parse(id).toIcu())
                .alias(null)
                .source(message(stem, written(forms, form -> Objects.requireNonNullElse(form.source(), ""))))
                .translation(message(stem, texts))
                .fuzzy(members.stream().anyMatch(CatalogEntry::fuzzy))
                .comments(all(members, CatalogEntry::comments))
                .notes(all(members, CatalogEntry::notes))
                .build();
        joined.add(new Joined(plural, members));
    }

    private @Nullable String message(Stem stem, Map<String, String> texts) {
        if (texts.isEmpty()) {
            return null;
        }
        StringBuilder icu = new StringBuilder("{" + COUNT + (stem.ordinal() ? ", selectordinal," : ", plural,"));
        String last = "";
        for (Map.Entry<String, String> text : texts.entrySet()) {
            ForeignText form = parse(text.getValue());
            last = " {" + form.toIcu(form.arguments(), COUNT, COUNT) + "}";
            // In i18next, _zero serves for 0 in every language.
            boolean zero = text.getKey().equals("zero");
            icu.append(zero ? " =0" + last : "");
            icu.append(!zero || rules(stem).getKeywords().contains("zero") ? " " + text.getKey() + last : "");
        }
        return icu.append(texts.containsKey(OTHER) ? "}" : " " + OTHER + last + "}")
                .toString();
    }

    /** Russian and Polish need {@code other} only for fractions, so their files often lack it. */
    private boolean hasEveryWholeNumber(Stem stem, Set<String> present) {
        PluralRules rules = rules(stem);
        return Stream.iterate(0, n -> n <= 200, n -> n + 1).map(rules::select).allMatch(present::contains);
    }

    private PluralRules rules(Stem stem) {
        Locale locale = Objects.requireNonNullElse(catalog.locale(), Locale.ENGLISH);
        return PluralRules.forLocale(
                locale, stem.ordinal() ? PluralRules.PluralType.ORDINAL : PluralRules.PluralType.CARDINAL);
    }

    private Map<String, CatalogEntry> startingWith(Stem stem, String separator) {
        String prefix = new MessageKey(stem.context(), stem.id() + separator).joined();
        return byKey.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    /** The texts that are not empty, in CLDR's order. */
    private static Map<String, String> written(Map<String, CatalogEntry> forms, Function<CatalogEntry, String> text) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String category : CATEGORIES) {
            CatalogEntry form = forms.get(category);
            if (form != null && !text.apply(form).isEmpty()) {
                texts.put(category, text.apply(form));
            }
        }
        return texts;
    }

    private static boolean showsCount(CatalogEntry entry) {
        return texts(List.of(entry))
                .anyMatch(text -> !text.startsWith("{" + COUNT + ",")
                        && parse(text).arguments().contains(COUNT));
    }

    private static Stream<String> texts(Collection<CatalogEntry> entries) {
        return entries.stream()
                .flatMap(entry -> Stream.of(entry.translation(), Objects.requireNonNullElse(entry.source(), "")));
    }

    private static List<String> all(List<CatalogEntry> entries, Function<CatalogEntry, List<String>> lines) {
        return entries.stream().map(lines).flatMap(List::stream).distinct().toList();
    }

    private static ForeignText parse(String text) {
        return PlaceholderSyntax.DOUBLE_BRACE.parseForm(text, List.of());
    }
}
