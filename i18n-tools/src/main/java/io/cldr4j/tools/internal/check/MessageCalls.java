package io.cldr4j.tools.internal.check;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.message.internal.parse.QuotedParts;
import io.cldr4j.tools.internal.check.trial.ArgumentTrial;
import io.cldr4j.tools.internal.check.trial.CallFault;
import io.cldr4j.tools.internal.check.trial.PassedArguments;
import io.cldr4j.tools.internal.check.trial.TrialBackend;
import io.cldr4j.tools.internal.check.trial.TriedText;
import io.cldr4j.tools.internal.extract.MessageId;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.index.Translation;
import io.cldr4j.translation.internal.resolve.Resolution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** Holds a call's arguments against the text that it prints in the source language. */
final class MessageCalls {

    private record Printed(String text, MessageLanguage language) {}

    private final TrialBackend backend;
    private final List<Originals> originals;

    MessageCalls(TrialBackend backend, List<Originals> originals) {
        this.backend = backend;
        this.originals = originals;
    }

    static MessageId idOf(Use.Wording wording) {
        return new MessageId(wording.chain().domain(), wording.chain().context(), wording.text());
    }

    Locale sourceLocale() {
        return originals.get(0).sourceLocale();
    }

    boolean isSourceText(Use.Wording wording, Use.Passing passing) {
        return passing == Use.Passing.BODY
                || (passing.isTranslatorCall() && !resolve(idOf(wording)).isKey());
    }

    Optional<Finding> of(Use.OfMessage call) {
        return ifAll(
                call.texts(),
                wording -> ifAll(
                        textsOf(wording, call.passing()),
                        printed -> of(call, printed)
                                .map(fault -> finding(fault, idOf(wording), printed, "message", call.place()))));
    }

    private Optional<CallFault> of(Use.OfMessage call, Printed printed) {
        Use.Passing passing = call.passing();
        if (passing.isTranslatorCall() || passing == Use.Passing.BODY) {
            return ifAll(PassedArguments.ofPairs(call.arguments()), passed -> run(printed, passed, passing));
        }
        if (!(call.arguments() instanceof CallValue.Elements array)) {
            return Optional.empty();
        }
        // Without arguments the text is not parsed, and a word in braces may well be meant to show.
        if (array.values().isEmpty() && !namesIn(printed).contains("0")) {
            return Optional.empty();
        }
        PassedArguments passed = PassedArguments.ofNumbered(array.values(), namesIn(printed));
        Set<String> given =
                passed instanceof PassedArguments.Named named ? named.byName().keySet() : Set.of();
        Printed quoted = new Printed(QuotedParts.quote(printed.text(), given::contains), printed.language());
        if (!given.isEmpty() && compiled(quoted).isEmpty()) {
            return Optional.of(CallFault.of(
                    Rule.BAD_ARGUMENT,
                    "does not parse, so only a call without arguments gets it",
                    "Pass none, or write each brace that holds no argument as '{' or '}'"));
        }
        return run(quoted, passed, passing);
    }

    /** @param parameters the names of the arguments that validators add */
    Optional<Finding> of(Use.OfConstraint constraint, PossibleValues<String> parameters) {
        if (!parameters.complete() && !constraint.annotation().startsWith("jakarta.")) {
            return Optional.empty();
        }
        Matcher key = Use.OfConstraint.KEY.matcher(constraint.message());
        Use.Wording wording = new Use.Wording(Chain.PLAIN, key.matches() ? key.group(1) : constraint.message());
        String noun = "@" + constraint.annotation().replaceFirst(".*[.$]", "") + " message";
        // The validator takes the first text as it is, and tries no other.
        return textsOf(wording, key.matches() ? Use.Passing.NUMBERED : Use.Passing.BODY).stream()
                .limit(1)
                .filter(printed -> !Use.OfConstraint.EXPRESSION_OR_ESCAPE
                        .matcher(printed.text())
                        .find())
                .flatMap(printed -> {
                    Map<String, CallValue> arguments = new HashMap<>(constraint.attributes());
                    arguments.put("validatedValue", CallValue.unknown());
                    namesIn(printed).stream()
                            .filter(name -> parameters.known().contains(name) || isFilledLater(name))
                            .forEach(name -> arguments.putIfAbsent(name, CallValue.unknown()));
                    return run(printed, new PassedArguments.Named(arguments), Use.Passing.ATTRIBUTES)
                            .map(fault -> finding(fault, idOf(wording), printed, noun, constraint.place()))
                            .stream();
                })
                .findFirst();
    }

    /** Spring fills in numbered arguments, and the validator puts a key's text in place of its name. */
    private boolean isFilledLater(String name) {
        return name.matches("\\d+")
                || resolve(idOf(new Use.Wording(Chain.PLAIN, name))).entry() != null;
    }

    private Optional<CallFault> run(Printed printed, PassedArguments passed, Use.Passing passing) {
        if (passed instanceof PassedArguments.Named named) {
            return compiled(printed)
                    .flatMap(message -> new ArgumentTrial(
                                    backend,
                                    new TriedText(message, printed.language(), typesIn(printed)),
                                    named.byName(),
                                    passing,
                                    this::needsArguments)
                            .run());
        }
        return passed instanceof PassedArguments.Unreadable unreadable
                ? Optional.of(unreadable.fault())
                : Optional.empty();
    }

    private boolean needsArguments(CallValue.Marked message) {
        PassedArguments none = new PassedArguments.Named(Map.of());
        return ifAll(
                        message.texts(),
                        wording -> ifAll(
                                textsOf(wording, Use.Passing.NAMED), printed -> run(printed, none, Use.Passing.NAMED)))
                .isPresent();
    }

    /** The texts that the runtime tries in turn; none if they are not known. */
    private List<Printed> textsOf(Use.Wording wording, Use.Passing passing) {
        Resolution message = resolve(idOf(wording));
        List<Printed> texts = new ArrayList<>();
        if (isSourceText(wording, passing)) {
            return List.of(new Printed(wording.text(), message.languageOf(null)));
        }
        for (Translation text = message.first(); text != null; text = message.text(texts.size())) {
            texts.add(new Printed(text.text(), text.language()));
        }
        if (passing.isTranslatorCall() && (texts.isEmpty() || message.canShowId())) {
            texts.add(new Printed(wording.text(), message.languageOf(null)));
        }
        return texts;
    }

    private Resolution resolve(MessageId id) {
        return originals.stream()
                .map(catalogs -> catalogs.resolve(id))
                .filter(message -> message.first() != null)
                .findFirst()
                .orElseGet(() -> originals.get(originals.size() - 1).resolve(id));
    }

    private static Map<String, List<String>> typesIn(Printed printed) {
        return Syntax.of(printed.text()).stream()
                .flatMap(Syntax::arguments)
                .filter(argument -> argument.getArgType() == MessagePattern.ArgType.SIMPLE)
                .collect(Collectors.groupingBy(
                        ArgNode::getName,
                        Collectors.mapping(
                                argument -> argument.getTypeName().toLowerCase(Locale.ROOT), Collectors.toList())));
    }

    private static Set<String> namesIn(Printed printed) {
        return compiled(printed).map(CompiledMessage::possibleArguments).orElse(Set.of());
    }

    private static Optional<CompiledMessage> compiled(Printed printed) {
        return TextCheck.parsed(printed.text());
    }

    private static Finding finding(CallFault fault, MessageId id, Printed printed, String noun, Place place) {
        String text = printed.text().equals(id.text()) ? "" : ", " + Quote.of(printed.text()) + ",";
        return fault.at(place.label(), place.line(), "The " + noun + " " + id.quoted() + text)
                .about(null, id.name());
    }

    /** The first result, if each of the possibilities has one. */
    private static <T, R> Optional<R> ifAll(List<T> possibilities, Function<T, Optional<R>> check) {
        List<Optional<R>> results = possibilities.stream().map(check).toList();
        return results.isEmpty() || !results.stream().allMatch(Optional::isPresent) ? Optional.empty() : results.get(0);
    }
}
