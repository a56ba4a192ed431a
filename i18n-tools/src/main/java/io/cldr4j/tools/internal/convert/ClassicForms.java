package io.cldr4j.tools.internal.convert;

import com.ibm.icu.text.MessagePatternUtil;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import com.ibm.icu.text.MessagePatternUtil.MessageContentsNode;
import com.ibm.icu.text.MessagePatternUtil.MessageNode;
import com.ibm.icu.text.MessagePatternUtil.TextNode;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.PluralForms;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns an ICU translation back into the forms and placeholders of a classic entry. It learns what stands for what by
 * converting a sample, and gives only a result that converts to the same message again.
 */
final class ClassicForms {

    /** Plain text, or an argument. */
    private record Piece(String text, boolean isArgument) {}

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "%%|%\\{\\w+}|%<\\w+>[-+#.\\d]*[a-z]|%(?:\\d+\\$|\\(\\w+\\))?[-+#',.\\d]*[hlz]*[a-zA-Z@]|\\{[^{}]*}");

    private static final Pattern UNNUMBERED = Pattern.compile("%(?![{<(]|\\d+\\$).*");

    /** How the syntaxes write plain text: printf, one without escapes, Java's, and Python's. */
    private static final List<UnaryOperator<String>> ESCAPES = List.of(
            text -> text.replace("%", "%%"),
            UnaryOperator.identity(),
            text -> text.replace("'", "''").replaceAll("[{}]+", "'$0'"),
            text -> text.replace("{", "{{").replace("}", "}}"));

    /** The selector of a message that is no plural. */
    private static final String WHOLE = "";

    private final Catalog catalog;
    private final CatalogEntry entry;
    private final ClassicMessages classic;

    ClassicForms(Catalog catalog, CatalogEntry entry) {
        this.catalog = catalog;
        this.entry = entry;
        this.classic = new ClassicMessages(catalog);
    }

    /** The entry's translations for this ICU message; empty if none would mean the same. */
    Optional<List<String>> of(String icu) {
        try {
            if (icu.isEmpty() || icu.equals(toIcu(entry.translations()))) {
                return Optional.of(icu.isEmpty() ? List.of() : entry.translations());
            }
            List<String> placeholders = PLACEHOLDER
                    .matcher(Objects.requireNonNullElse(entry.pluralId(), entry.id()))
                    .results()
                    .map(MatchResult::group)
                    .filter(placeholder -> !placeholder.equals("%%"))
                    .toList();
            Map<String, List<Piece>> wanted = branches(icu);
            for (List<String> spelling : List.of(placeholders, numbered(placeholders))) {
                for (UnaryOperator<String> escape : ESCAPES) {
                    List<String> forms = forms(wanted, spelling, escape);
                    if (branches(toIcu(forms)).equals(wanted)) {
                        return Optional.of(forms);
                    }
                }
            }
            return Optional.empty();
        } catch (FormatException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The latter two are how ICU refuses a message.
            return Optional.empty();
        }
    }

    /** A translation that reorders printf's placeholders must number them. */
    private static List<String> numbered(List<String> placeholders) {
        return IntStream.range(0, placeholders.size())
                .mapToObj(i -> UNNUMBERED.matcher(placeholders.get(i)).matches()
                        ? "%" + (i + 1) + "$" + placeholders.get(i).substring(1)
                        : placeholders.get(i))
                .toList();
    }

    private List<String> forms(
            Map<String, List<Piece>> wanted, List<String> placeholders, UnaryOperator<String> escape) {
        int count =
                entry.pluralId() == null ? 1 : PluralForms.of(catalog.header()).count();
        List<String> samples = IntStream.range(0, count)
                .mapToObj(form -> "form " + form + " " + String.join(" ", placeholders))
                .toList();
        List<String> forms = new ArrayList<>(samples.stream().map(sample -> "").toList());
        branches(toIcu(samples)).forEach((selector, sample) -> {
            List<Piece> arguments = sample.stream().filter(Piece::isArgument).toList();
            Map<Piece, String> spellings = new HashMap<>();
            for (int i = 0; i < Math.min(arguments.size(), placeholders.size()); i++) {
                spellings.put(arguments.get(i), placeholders.get(i));
            }
            int form = Integer.parseInt(sample.get(0).text().split(" ", -1)[1]);
            forms.set(
                    form,
                    wanted.getOrDefault(selector, List.of()).stream()
                            .map(piece ->
                                    piece.isArgument() ? spellings.getOrDefault(piece, "") : escape.apply(piece.text()))
                            .collect(Collectors.joining()));
        });
        return forms;
    }

    private String toIcu(List<String> forms) {
        return classic.toIcu(entry.toBuilder().translations(forms).build()).translation();
    }

    private Map<String, List<Piece>> branches(String icu) {
        MessageNode message = MessagePatternUtil.buildMessageNode(icu);
        List<MessageContentsNode> parts = message.getContents();
        if (entry.pluralId() == null
                || parts.size() != 1
                || !(parts.get(0) instanceof ArgNode plural)
                || plural.getComplexStyle() == null
                || plural.getComplexStyle().hasExplicitOffset()) {
            return Map.of(WHOLE, pieces(message, WHOLE));
        }
        Map<String, List<Piece>> branches = new LinkedHashMap<>();
        plural.getComplexStyle()
                .getVariants()
                .forEach(variant -> branches.put(
                        plural.getName() + ' ' + variant.getSelector(),
                        pieces(variant.getMessage(), plural.getName())));
        return branches;
    }

    private static List<Piece> pieces(MessageNode message, String count) {
        return message.getContents().stream()
                .map(part -> part instanceof TextNode text
                        ? new Piece(text.getText(), false)
                        : new Piece(part instanceof ArgNode ? part.toString() : '{' + count + '}', true))
                .toList();
    }
}
