package io.cldr4j.catalog.internal.gettext;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import io.cldr4j.internal.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the entries of one catalog that have a {@code msgid_plural}, or another tool's placeholders, into ICU. */
public final class ClassicMessages {

    /**
     * An entry as a running application has it.
     *
     * @param entry the one that the file is said to have
     * @param aliases the same under the other ids that code may ask by
     * @param call for the one whose id is the msgid; null if that needs none
     */
    public record Loaded(
            CatalogEntry entry,
            List<CatalogEntry> aliases,
            @Nullable MsgidCall call) {}

    /** A rule that is foreign to its language repeats a form for hundreds of numbers, in every message of the file. */
    private static final long MOST_CHARACTERS = Limits.CATALOG_BYTES;

    private static final Pattern ICU_ARGUMENT = Pattern.compile("\\{\\s*+([\\p{L}\\p{Nd}_]++)\\s*+[,}]");

    private final Catalog catalog;
    private final boolean hasRule;

    /** By the number of forms, which matters only without a rule. */
    private final Map<Integer, PluralSelectors> selectors = new HashMap<>();

    private @Nullable FormatException badRule;
    private long characters;

    public ClassicMessages(Catalog catalog) {
        this.catalog = catalog;
        this.hasRule = PluralForms.isIn(catalog.header());
    }

    /** Whether an entry is a plural, has a format flag, or looks like printf, which is all that an MO file shows. */
    public static boolean isClassic(CatalogEntry entry) {
        return syntaxOf(entry) != null;
    }

    /** The syntax of a classic entry; null for any other. */
    public static @Nullable PlaceholderSyntax syntaxOf(CatalogEntry entry) {
        PlaceholderSyntax flagged = flaggedSyntax(entry);
        String pluralId = entry.pluralId();
        if (flagged != null) {
            return flagged;
        } else if (pluralId == null) {
            // With a brace it is an ICU message already, whatever else it holds.
            boolean printf =
                    PlaceholderSyntax.looksLikePrintf(entry.id()) && entry.id().indexOf('{') < 0;
            return printf && !hasFormatFlag(entry) ? PlaceholderSyntax.COMMON_PRINTF : null;
        }
        boolean printf = PlaceholderSyntax.looksLikePrintf(pluralId)
                || entry.translations().stream().anyMatch(PlaceholderSyntax::looksLikePrintf);
        return printf && !hasFormatFlag(entry) ? PlaceholderSyntax.COMMON_PRINTF : PlaceholderSyntax.BRACE;
    }

    /** The syntax that an entry's flags name; of several, the one that its source text has placeholders in. */
    public static @Nullable PlaceholderSyntax flaggedSyntax(CatalogEntry entry) {
        // A key that comes with its source text is a bundle's, whatever flags a translator's tool has added.
        if (entry.flags().isEmpty() || entry.source() != null) {
            return null;
        }
        String source = Objects.requireNonNullElse(entry.pluralId(), entry.id());
        PlaceholderSyntax found = null;
        for (String flag : entry.flags()) {
            PlaceholderSyntax syntax = PlaceholderSyntax.ofFlag(flag);
            if (syntax != null && (found == null || (!found.isIn(source) && syntax.isIn(source)))) {
                found = syntax;
            }
        }
        return found;
    }

    /** Whether a flag says which syntax an entry has, or which it has not. */
    public static boolean hasFormatFlag(CatalogEntry entry) {
        return entry.flags().stream().anyMatch(flag -> flag.endsWith("-format"));
    }

    /** Whether an entry is a plural that gets a {@code count} beside its placeholders, as none is surely the count. */
    public static boolean hasUnclearCount(CatalogEntry entry, PlaceholderSyntax syntax) {
        return entry.pluralId() != null && plural(entry, syntax).hasUnclearCount();
    }

    /** Whether the plurals converted so far choose as gettext does for every number, and not only up to 1,000. */
    public boolean isExact() {
        return selectors.values().stream().allMatch(PluralSelectors::exact);
    }

    /**
     * The entry with its id and translation in ICU syntax; a key stays as it is. A plural that lacks a form is fuzzy.
     *
     * @throws FormatException if the catalog's {@code Plural-Forms} cannot be used, or the result is too long
     */
    public CatalogEntry toIcu(CatalogEntry entry) {
        PlaceholderSyntax syntax = syntaxOf(entry);
        return syntax == null ? entry : toIcu(entry, syntax);
    }

    /** Likewise, for an entry whose syntax is known in another way. */
    public CatalogEntry toIcu(CatalogEntry entry, PlaceholderSyntax syntax) {
        if (entry.pluralId() == null) {
            return singular(entry, syntax);
        }
        ClassicPlural plural = plural(entry, syntax);
        return spelt(entry, plural, plural.id(plural.standard()), plural.standard());
    }

    /** A classic entry under each ICU source text that means it, starting with that of {@link #toIcu}. */
    public List<CatalogEntry> spellings(CatalogEntry entry) {
        PlaceholderSyntax syntax = syntaxOf(entry);
        return syntax == null || entry.pluralId() == null
                ? List.of(toIcu(entry))
                : spellings(entry, plural(entry, syntax));
    }

    /** Code that was written for ICU asks by an ICU source text; code that came from gettext, by the msgid. */
    public Loaded load(CatalogEntry entry, PlaceholderSyntax syntax) {
        if (entry.pluralId() == null) {
            return loadSingular(entry, syntax);
        }
        ClassicPlural plural = plural(entry, syntax);
        MsgidCall call = plural.call();
        if (entry.keyed()) {
            return new Loaded(spelt(entry, plural, entry.id(), plural.forMsgid()), List.of(), call);
        }
        List<CatalogEntry> all = spellings(entry, plural);
        List<CatalogEntry> aliases = new ArrayList<>(all.subList(1, all.size()));
        aliases.add(spelt(entry, plural, entry.id(), plural.forMsgid()));
        return new Loaded(all.get(0), aliases, call);
    }

    private static Loaded loadSingular(CatalogEntry entry, PlaceholderSyntax syntax) {
        CatalogEntry icu = singular(entry, syntax);
        // Asked for without arguments, a printf format stays one, for the caller's own String.format.
        CatalogEntry byMsgid =
                syntax.isPrintf() ? entry : icu.toBuilder().id(entry.id()).build();
        if (icu.id().equals(entry.id())) {
            return new Loaded(byMsgid, List.of(), null);
        }
        List<String> arguments = syntax.parseForm(entry.id(), List.of()).arguments();
        return new Loaded(byMsgid, List.of(icu), new MsgidCall(icu.id(), arguments, false, null, List.of()));
    }

    private static CatalogEntry singular(CatalogEntry entry, PlaceholderSyntax syntax) {
        checkLengths(entry);
        String sourceText = entry.source() != null ? entry.source() : entry.id();
        ForeignText source = syntax.parse(sourceText);
        if (source == null || isIcuAlready(sourceText, source, syntax, List.of())) {
            return entry;
        }
        String translation = entry.translation();
        ForeignText text = syntax.parse(translation, source.arguments());
        return withoutFormatFlags(entry)
                .id(entry.keyed() || entry.source() != null ? entry.id() : source.toIcu())
                .source(entry.source() == null ? null : source.toIcu())
                .translation(
                        text == null || isIcuAlready(translation, text, syntax, source.arguments())
                                ? translation
                                : text.toIcu())
                .build();
    }

    /** Some tools flag every entry, and a translator may have written ICU to suit the application. */
    private static boolean isIcuAlready(
            String written, ForeignText text, PlaceholderSyntax syntax, List<String> expected) {
        return syntax != PlaceholderSyntax.JAVA
                && syntax != PlaceholderSyntax.PYTHON_BRACE
                && text.placeholders().isEmpty()
                && ICU_ARGUMENT
                        .matcher(written)
                        .results()
                        .anyMatch(argument -> expected.isEmpty() || expected.contains(argument.group(1)));
    }

    private static ClassicPlural plural(CatalogEntry entry, PlaceholderSyntax syntax) {
        String pluralId = Objects.requireNonNull(entry.pluralId());
        checkLengths(entry);
        checkLength(entry, pluralId.length());
        return new ClassicPlural(entry, pluralId, syntax);
    }

    private List<CatalogEntry> spellings(CatalogEntry entry, ClassicPlural plural) {
        List<CatalogEntry> spellings = new ArrayList<>();
        plural.byId().forEach((id, spelling) -> spellings.add(spelt(entry, plural, id, spelling)));
        return spellings;
    }

    private CatalogEntry spelt(CatalogEntry entry, ClassicPlural plural, String id, ClassicPlural.Spelling spelling) {
        CatalogEntry.Builder icu = withoutFormatFlags(entry).id(id).pluralId(null);
        if (!entry.hasText()) {
            return icu.translation(null).build();
        }
        List<String> branches = entry.translations().stream()
                .map(form -> plural.branch(form, spelling))
                .toList();
        StringBuilder text = new StringBuilder("{" + spelling.selector() + ", plural,");
        for (Map.Entry<String, Integer> selector : selectors(entry).forms().entrySet()) {
            String branch = selector.getValue() < branches.size() ? branches.get(selector.getValue()) : "";
            if (branch.isEmpty()) {
                icu.fuzzy(true);
            }
            text.append(' ').append(selector.getKey());
            text.append(" {").append(branch).append('}');
            checkLength(entry, text.length());
        }
        characters += text.length();
        if (characters > MOST_CHARACTERS) {
            throw new FormatException(
                    entry.line(), "as ICU messages, the file's plurals exceed " + MOST_CHARACTERS + " characters");
        }
        return icu.translation(text.append('}').toString()).build();
    }

    private PluralSelectors selectors(CatalogEntry entry) {
        if (badRule != null) {
            throw badRule;
        }
        try {
            return selectors.computeIfAbsent(
                    hasRule ? 0 : entry.translations().size(),
                    forms -> PluralSelectors.of(
                            hasRule ? PluralForms.of(catalog.header()) : UsualPluralForms.of(catalog.locale(), forms),
                            catalog.locale()));
        } catch (FormatException e) {
            if (!hasRule) {
                throw new FormatException(entry.line(), e.why());
            }
            badRule = new FormatException(catalog.header().entry().line(), e.why());
            throw badRule;
        }
    }

    private static CatalogEntry.Builder withoutFormatFlags(CatalogEntry entry) {
        return entry.toBuilder()
                .flags(entry.flags().stream()
                        .filter(flag -> !flag.endsWith("-format"))
                        .toList());
    }

    private static void checkLengths(CatalogEntry entry) {
        checkLength(entry, entry.id().length());
        entry.translations().forEach(text -> checkLength(entry, text.length()));
    }

    private static void checkLength(CatalogEntry entry, int length) {
        if (length > Limits.MESSAGE_LENGTH) {
            throw new FormatException(
                    entry.line(),
                    "the message " + entry.key() + " is longer than the limit of " + Limits.MESSAGE_LENGTH);
        }
    }
}
