package io.cldr4j.tools.internal.check;

import io.cldr4j.tools.internal.check.trial.CallFault;
import io.cldr4j.tools.internal.check.trial.FormatterTrial;
import io.cldr4j.tools.internal.check.trial.OptionsTrial;
import io.cldr4j.tools.internal.extract.MessageId;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.extract.mark.Uses;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the calls and tags that throw or misprint. What is not known of a call counts in its favour. */
final class CallCheck {

    private final Trials trials;
    private final MessageCalls messages;
    private final FormatterTrial formatter;
    private final Uses uses;
    private final @Nullable Path resources;

    /** @param originals the project's own catalogs, then those with the class path's */
    CallCheck(Trials trials, List<Originals> originals, Uses uses, @Nullable Path resources) {
        this.trials = trials;
        this.messages = new MessageCalls(trials.backend(), originals);
        this.formatter = new FormatterTrial(trials.backend(), trials.names());
        this.uses = uses;
        this.resources = resources;
    }

    List<Finding> findings() {
        return uses.all().stream()
                .flatMap(use ->
                        of(use).map(finding -> use.place().application() ? finding : finding.as(Rule.Severity.NOTE)))
                .toList();
    }

    private Stream<Finding> of(Use use) {
        Place place = use.place();
        if (use instanceof Use.OfMessage call) {
            return Stream.concat(
                    messages.of(call).stream(),
                    call.texts().stream()
                            .filter(wording -> messages.isSourceText(wording, call.passing()))
                            .flatMap(wording -> inText(wording, place)));
        } else if (use instanceof Use.OfConstraint constraint) {
            Use.OfConstraint placed = new Use.OfConstraint(
                    constraint.annotation(),
                    constraint.message(),
                    constraint.attributes(),
                    place.atLine(lineOf(constraint)));
            return Stream.concat(
                    messages.of(placed, uses.messageParameters()).stream(),
                    inText(new Use.Wording(Chain.PLAIN, constraint.message()), placed.place()));
        } else if (use instanceof Use.OfFormatter call) {
            return formatter.of(call).map(fault -> at(place, fault, call.method())).stream();
        } else if (use instanceof Use.OfOptions options) {
            String method = options.call().type().replaceFirst(".*\\.", "") + "."
                    + options.call().method();
            return OptionsTrial.of(options.call()).map(fault -> at(place, fault, method)).stream();
        }
        Use.Malformed tag = (Use.Malformed) use;
        // A dependency's template may be meant for another engine that has this prefix.
        return Stream.of(place.finding(Rule.BAD_TEMPLATE, tag.problem(), tag.fix())
                        .about(null, tag.problem()))
                .filter(finding -> place.application());
    }

    private static Finding at(Place place, CallFault fault, String method) {
        Finding finding = fault.at(place.label(), place.line(), "The call of " + method);
        return finding.about(null, finding.problem());
    }

    /** The faults of a source text that no arguments can mend. */
    private Stream<Finding> inText(Use.Wording wording, Place place) {
        MessageId id = MessageCalls.idOf(wording);
        Locale language = messages.sourceLocale();
        return Stream.of(wording.text())
                .filter(text -> text.indexOf('{') >= 0 && text.indexOf(',') >= 0)
                .flatMap(text -> Syntax.of(text).stream())
                .flatMap(Syntax::arguments)
                .flatMap(argument ->
                        trials
                                .types()
                                .check(argument, "")
                                .or(() -> trials.styles().of(argument, language))
                                .stream())
                .map(fault -> fault.at(place.label(), place.line(), "The text " + id.quoted())
                        .about(null, id.name()));
    }

    /** A class file has no lines for annotations, so this looks in the sources beside the resources; 0 if in vain. */
    private int lineOf(Use.OfConstraint constraint) {
        if (resources == null
                || !constraint.place().application()
                || constraint.message().indexOf('{') < 0) {
            return 0;
        }
        for (String language : List.of("java", "kotlin")) {
            Path file = resources
                    .resolveSibling(language)
                    .resolve(constraint.place().file());
            try {
                List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
                int[] found = IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).contains('"' + constraint.message() + '"'))
                        .toArray();
                if (found.length == 1) {
                    return found[0] + 1;
                }
            } catch (IOException e) {
                // The finding quotes the message, by which it can still be found.
                return 0;
            }
        }
        return 0;
    }
}
