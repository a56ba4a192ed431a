package io.cldr4j.catalog.internal.xliff;

import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.xliff.Xml.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A classic gettext plural in XLIFF 1.2: a group with a unit for each form, whose ids end in {@code [0]}, {@code [1]} and
 * so on. The first source is the {@code msgid}, and the second the {@code msgid_plural}.
 */
record PluralGroup(Element group, List<Element> forms) {

    private static final Pattern FORM_ID = Pattern.compile("(?s)(.*)\\[([0-9]{1,2})]");

    /** Whether an element says that it is one, which can be told before its children are read. */
    static boolean isDeclared(Element element) {
        return element.name().equals("group") && element.has("restype", "x-gettext-plurals");
    }

    /** Null unless the element is such a group, and its units are numbered from 0 without a gap. */
    static @Nullable PluralGroup of(Element group) {
        if (!isDeclared(group)) {
            return null;
        }
        List<Element> forms = group.all("trans-unit");
        forms.sort(Comparator.comparingInt(PluralGroup::number));
        boolean numbered = IntStream.range(0, forms.size()).allMatch(i -> number(forms.get(i)) == i);
        return numbered && !forms.isEmpty() && group.first("group") == null ? new PluralGroup(group, forms) : null;
    }

    private static int number(Element unit) {
        Matcher id = FORM_ID.matcher(unit.firstAttribute("", "id"));
        return id.matches() ? Integer.parseInt(id.group(2)) : -1;
    }

    /** The key that a {@code resname} gives it. */
    @Nullable
    String name() {
        String ofForm = forms.get(0).attribute("resname");
        return group.attribute("resname") != null || ofForm == null
                ? group.attribute("resname")
                : withoutNumber(ofForm);
    }

    String id() {
        return group.firstAttribute(withoutNumber(forms.get(0).firstAttribute("", "id")), "id");
    }

    private static String withoutNumber(String id) {
        Matcher parts = FORM_ID.matcher(id);
        return parts.matches() ? parts.group(1) : id;
    }

    /** The plural, under its {@code msgid}. */
    CatalogEntry read() {
        TransUnit syntax = new TransUnit();
        List<CatalogEntry> read = forms.stream().map(syntax::read).toList();
        List<String> translations = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            // A language with one form has a second unit only for the plural's source.
            if (i == 0 || read.get(i).hasText() || !forms.get(i).has("translate", "no")) {
                translations.add(read.get(i).translation());
            }
        }
        CatalogEntry first = read.get(0);
        CatalogEntry shared =
                TransUnit.annotated(CatalogEntry.builder(""), group).build();
        return CatalogEntry.builder(UnitSyntax.sourceOf(first))
                .pluralId(UnitSyntax.sourceOf(read.get(Math.min(1, read.size() - 1))))
                .context(shared.context() != null ? shared.context() : first.context())
                .translations(translations)
                .fuzzy(read.stream().anyMatch(CatalogEntry::fuzzy))
                .comments(both(shared.comments(), first.comments()))
                .notes(both(shared.notes(), first.notes()))
                .locations(both(shared.locations(), first.locations()))
                .line(first.line())
                .build();
    }

    private static <T> List<T> both(List<T> one, List<T> other) {
        return Stream.concat(one.stream(), other.stream()).toList();
    }
}
