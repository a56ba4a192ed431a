package io.cldr4j.tools.internal.extract;

import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.internal.Quote;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.tools.internal.extract.mark.Mark;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Joins the uses of each text into one message, and turns away those that no catalog can hold. */
final class SourceMessages {

    /** A domain becomes the name of a file. */
    private static final Pattern DOMAIN = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private static final Comparator<Place> PLACES =
            Comparator.comparing(Place::module).thenComparing(Place::file).thenComparingInt(Place::line);

    private SourceMessages() {}

    static Extraction of(Marks marks) {
        List<Finding> findings = new ArrayList<>(marks.findings());
        Map<MessageId, List<Mark>> uses = new TreeMap<>();
        for (Mark mark : marks.texts()) {
            MessageId id = new MessageId(mark.chain().domain(), mark.chain().context(), mark.text());
            fault(id, mark.place())
                    .ifPresentOrElse(
                            findings::add,
                            () -> uses.computeIfAbsent(id, key -> new ArrayList<>())
                                    .add(mark));
        }
        List<SourceMessage> messages = uses.entrySet().stream()
                .map(entry -> join(entry.getKey(), entry.getValue()))
                .toList();
        return new Extraction(
                messages,
                marks.keys(),
                marks.uses(),
                findings.stream().distinct().sorted(Finding.ORDER).toList());
    }

    private static SourceMessage join(MessageId id, List<Mark> uses) {
        return new SourceMessage(
                id,
                uses.stream()
                        .map(use -> use.chain().note())
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList(),
                uses.stream().map(Mark::place).distinct().sorted(PLACES).toList());
    }

    private static boolean isFileName(String domain) {
        return DOMAIN.matcher(domain).matches()
                && CatalogName.of(domain + ".pot")
                        .filter(name -> name.domain().equals(domain))
                        .isPresent();
    }

    private static Optional<Finding> fault(MessageId id, Place place) {
        if (!isFileName(id.domain())) {
            return Optional.of(
                    place.finding(
                            Rule.BAD_SOURCE,
                            "The domain " + Quote.of(id.domain()) + " cannot be the name of a catalog",
                            "Use letters, digits and hyphens, and neither \"messages\" nor \"intl\", which mean the default domain"));
        }
        try {
            CompiledMessage.compile(id.text());
            return Optional.empty();
        } catch (MessageSyntaxException e) {
            return Optional.of(place.finding(
                    Rule.BAD_SOURCE,
                    "The text " + id.quoted() + " does not parse: " + e.reason(),
                    "Close every {argument}, give each plural and select an \"other\" case,"
                            + " and write a literal brace as '{'"));
        }
    }
}
