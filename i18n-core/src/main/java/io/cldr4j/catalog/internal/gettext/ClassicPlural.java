package io.cldr4j.catalog.internal.gettext;

import static io.cldr4j.catalog.internal.gettext.CountPlaceholder.COUNT;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.Placeholder;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry with a {@code msgid_plural}, and the ways to write it as an ICU plural. */
final class ClassicPlural {

    /**
     * One of those ways.
     *
     * @param counted the placeholder that becomes {@code #}
     * @param selector the name of the argument that picks the form
     */
    record Spelling(String counted, String selector) {}

    private static final Spelling BY_COUNT = new Spelling(COUNT, COUNT);

    private final CatalogEntry entry;
    private final String pluralId;
    private final PlaceholderSyntax syntax;
    private final ForeignText plural;
    private final FormerPlural former;
    private final boolean fromTranslation;
    private final @Nullable String certain;
    private final @Nullable String likely;

    ClassicPlural(CatalogEntry entry, String pluralId, PlaceholderSyntax syntax) {
        this.entry = entry;
        this.pluralId = pluralId;
        this.syntax = syntax;
        // A key has no placeholders to show which argument counts, but its translation has.
        this.fromTranslation = entry.hasText() && !syntax.isIn(pluralId) && !syntax.isIn(entry.id());
        List<String> forms = fromTranslation ? entry.translations() : List.of(entry.id(), pluralId);
        String last = forms.get(forms.size() - 1);
        this.plural = syntax.parseForm(last, List.of());
        this.former = FormerPlural.of(last, wasPrintf());
        CountPlaceholder count = new CountPlaceholder(syntax.parseForm(forms.get(0), plural.arguments()), plural);
        this.certain = count.certain();
        this.likely = count.likely();
    }

    /** The way that the tools write. A placeholder is the count only where the entry leaves no doubt. */
    Spelling standard() {
        // Where the source has no placeholder, a call has nothing but the count to fill one with.
        String counted = fromTranslation && isNumber(likely) ? likely : certain;
        boolean unnamed = syntax.isPrintf() || (fromTranslation && !entry.keyed());
        return counted == null ? BY_COUNT : new Spelling(counted, unnamed && isNumber(counted) ? COUNT : counted);
    }

    /** Whether the standard way needs a {@code count} beside a placeholder that may well be the count. */
    boolean hasUnclearCount() {
        return standard().equals(BY_COUNT)
                && !plural.arguments().contains(COUNT)
                && !plural.arguments().isEmpty();
    }

    /** The way for a call by msgid. As in gettext, the count picks the form and each placeholder has its own value. */
    Spelling forMsgid() {
        Spelling standard = standard();
        // Rounded for show, a number may need another form, which ICU sees only if it is the selector.
        boolean rounded = certain != null
                && plural.placeholders()
                                .get(plural.arguments().indexOf(certain))
                                .type()
                        == Placeholder.Type.DECIMAL;
        return fromTranslation || rounded ? new Spelling(standard.counted(), COUNT) : BY_COUNT;
    }

    MsgidCall call() {
        List<String> showingCount = Stream.of(
                        certain, isNumber(likely) ? likely : null, isNumber(former.counted()) ? former.counted() : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // A key has no msgid to show instead, if a call that was written for 1.0.0 has no count.
        String counted = likely == null && fromTranslation ? former.counted() : likely;
        return new MsgidCall(id(forMsgid()), plural.arguments(), true, counted, showingCount);
    }

    /** Each source text that code may ask by, the standard one first. It states which argument counts. */
    Map<String, Spelling> byId() {
        List<Spelling> spellings = new ArrayList<>(List.of(standard(), forMsgid()));
        if (likely != null) {
            spellings.add(new Spelling(likely, COUNT));
            spellings.add(new Spelling(likely, syntax.isPrintf() ? COUNT : likely));
        }
        Map<String, Spelling> byId = new LinkedHashMap<>();
        spellings.stream().distinct().forEach(spelling -> byId.putIfAbsent(id(spelling), spelling));
        if (!entry.keyed()) {
            byId.putIfAbsent(
                    FormerPlural.of(pluralId, wasPrintf()).id(entry.id()),
                    former.plural().placeholders().isEmpty() && likely != null
                            ? new Spelling(likely, COUNT)
                            : new Spelling(former.counted(), former.selector()));
        }
        return byId;
    }

    /** The source text; a key stays as it is. */
    String id(Spelling spelling) {
        return entry.keyed()
                ? entry.id()
                : "{" + (fromTranslation ? COUNT : spelling.selector()) + ", plural, one {"
                        + branch(entry.id(), spelling) + "} other {" + branch(pluralId, spelling) + "}}";
    }

    String branch(String form, Spelling spelling) {
        ForeignText text = syntax.parseForm(form, plural.arguments());
        String counted = likely != null ? likely : spelling.counted();
        return text.toIcu(
                text.argumentsWithout(omits(text, counted) ? counted : null), spelling.counted(), spelling.selector());
    }

    /** "One file in %s" leaves out the number of "%d files in %s", and its %s is still the second argument. */
    private boolean omits(ForeignText form, String argument) {
        List<Placeholder> others = new ArrayList<>(plural.placeholders());
        int index = plural.arguments().indexOf(argument);
        if (index < 0 || form.placeholders().size() >= others.size()) {
            return false;
        }
        others.remove(index);
        return form.placeholders().stream().noneMatch(Placeholder::isInteger)
                || types(form.placeholders()).equals(types(others));
    }

    /** To 1.0.0, a flag of the printf family won over any other. */
    private boolean wasPrintf() {
        return syntax.isPrintf()
                || entry.flags().stream()
                        .map(PlaceholderSyntax::ofFlag)
                        .anyMatch(flagged -> flagged != null && flagged.isPrintf());
    }

    private static List<Placeholder.Type> types(List<Placeholder> placeholders) {
        return placeholders.stream().map(Placeholder::type).toList();
    }

    private static boolean isNumber(@Nullable String argument) {
        return argument != null && Character.isDigit(argument.charAt(0));
    }
}
