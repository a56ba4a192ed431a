package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.Arguments;
import io.cldr4j.message.internal.argument.MessageLanguage;
import io.cldr4j.message.internal.tree.Node;
import io.cldr4j.message.internal.tree.Selector;
import io.cldr4j.message.internal.tree.Sequence;
import io.cldr4j.message.internal.tree.ValueFormats;
import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.report.Rule;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows a message with a call's arguments, into the branches that they can reach. */
public final class ArgumentTrial {

    /** Enough to reach every plural category of every language, and the usual exact values. */
    private static final List<Object> COUNTS = Stream.<Object>concat(
                    IntStream.rangeClosed(-1, 111).boxed(), Stream.of(0.5, 1.5, 1_000, 1_000_000))
            .toList();

    private final TrialBackend backend;
    private final CompiledMessage message;
    private final Map<String, List<String>> types;
    private final MessageLanguage language;
    private final Map<String, CallValue> arguments;
    private final Use.Passing passing;
    private final Predicate<CallValue.Marked> needsArguments;

    /** @param needsArguments whether a message fails when it is printed as an argument, where it gets none */
    public ArgumentTrial(
            TrialBackend backend,
            TriedText text,
            Map<String, CallValue> arguments,
            Use.Passing passing,
            Predicate<CallValue.Marked> needsArguments) {
        this.needsArguments = needsArguments;
        this.backend = backend;
        this.message = text.message();
        this.types = text.types();
        this.language = text.language();
        this.arguments = arguments;
        this.passing = passing;
    }

    public Optional<CallFault> run() {
        Sequence nodes = message.nodesFor(Arguments.named(arguments));
        return faultIn(nodes).or(() -> faultInMarkup(nodes));
    }

    /** An argument that stands where HTML would run it. An {@code HtmlTag} replaces a tag with what is not known. */
    private Optional<CallFault> faultInMarkup(Sequence nodes) {
        if ((passing != Use.Passing.HTML && passing != Use.Passing.BODY)
                || arguments.isEmpty()
                || message.tags().isEmpty()
                || arguments.keySet().stream().anyMatch(name -> name.startsWith("<"))) {
            return Optional.empty();
        }
        Map<String, @Nullable Object> values = new HashMap<>();
        arguments.forEach((name, value) ->
                values.put(name, value instanceof CallValue.Constant known ? known.value() : 1));
        nodes.visit(node -> {
            if (node instanceof Node.Value printed && values.containsKey(printed.name())) {
                fitting(printed, values.get(printed.name())).ifPresent(value -> values.put(printed.name(), value));
            }
        });
        return backend.markupFailure(message, values, language)
                .map(
                        reason -> CallFault.of(
                                Rule.BAD_ARGUMENT,
                                reason,
                                "Keep that markup out of the message, or pass the value in a quoted attribute such as data-id"));
    }

    /** A value that the node prints, if it does not print the one at hand. */
    private Optional<Object> fitting(Node.Value node, @Nullable Object atHand) {
        return backend.failure(node, Collections.singletonList(atHand), language)
                        .isEmpty()
                ? Optional.empty()
                : Samples.ALL.stream()
                        .filter(sample ->
                                backend.failure(node, List.of(sample), language).isEmpty())
                        .findFirst();
    }

    private Optional<CallFault> faultIn(Sequence nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Optional<CallFault> fault = nodes.get(i) instanceof Node.Argument node ? faultIn(node) : Optional.empty();
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<CallFault> faultIn(Node.Argument node) {
        CallValue value = arguments.get(node.name());
        if (value == null) {
            return Optional.of(missing(node.name()));
        }
        if (passing == Use.Passing.NUMBERED && value.alternatives().contains(new CallValue.Constant(null))) {
            // Spring prints a null whatever the type.
            return Optional.empty();
        }
        Optional<CallFault> unfit = unfit(node, value);
        return unfit.isEmpty() && node instanceof Node.Branching branching ? faultInBranches(branching, value) : unfit;
    }

    private Optional<CallFault> faultInBranches(Node.Branching node, CallValue value) {
        Map<Sequence, CallFault> faults = new LinkedHashMap<>();
        node.branches().forEach(branch -> faultIn(branch).ifPresent(fault -> faults.put(branch, fault)));
        if (faults.isEmpty() || faults.size() == node.branches().size()) {
            return faults.values().stream().findFirst();
        }
        if (value.alternatives().stream().allMatch(CallValue.Constant.class::isInstance)) {
            List<Sequence> chosen = branches(node, Samples.of(value));
            return faults.keySet().containsAll(chosen)
                    ? chosen.stream().findFirst().map(faults::get)
                    : Optional.empty();
        }
        if (value.alternatives().stream().anyMatch(CallValue.EnumConstant.class::isInstance)) {
            // Its toString chooses the branch.
            return Optional.empty();
        }
        List<Sequence> reachable =
                node.selector() instanceof Selector.Keywords ? node.branches() : branches(node, COUNTS);
        return reachable.stream().filter(faults::containsKey).findFirst().map(faults::get);
    }

    private List<Sequence> branches(Node.Branching node, List<? extends @Nullable Object> values) {
        return values.stream()
                .flatMap(value -> backend.branch(node, value, language).stream())
                .toList();
    }

    private Optional<CallFault> unfit(Node.Argument node, CallValue value) {
        if (node instanceof Node.Value printed && printed.format().equals(ValueFormats.BARE)) {
            return value instanceof CallValue.Marked inner && needsArguments.test(inner)
                    ? Optional.of(CallFault.of(
                            Rule.MISSING_ARGUMENT,
                            "is given a Message as {" + node.name() + "} that needs arguments of its own",
                            "Pass the result of its t(...)"))
                    : Optional.empty();
        }
        List<@Nullable Object> samples = Samples.of(value);
        if (samples.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> failure = backend.failure(node, samples, language);
        if (failure.isPresent() && backend.failure(node, Samples.ALL, language).isPresent()) {
            // The type or the format is the application's, and only the type's own demand can be tried.
            List<Optional<String>> byType = types.getOrDefault(node.name(), List.of()).stream()
                    .map(type -> failureOfType(type, samples))
                    .toList();
            failure = byType.isEmpty() || byType.contains(Optional.empty()) ? Optional.empty() : byType.get(0);
        }
        return failure.map(reason -> CallFault.of(
                Rule.BAD_ARGUMENT,
                "cannot print " + Samples.describe(value) + " as {" + node.name() + "}: "
                        + reason.replaceFirst(", but is .*", ""),
                "Pass the value itself, of the type that the text asks for, or change the text"));
    }

    private Optional<String> failureOfType(String type, List<@Nullable Object> samples) {
        return switch (type) {
            case "number", "relative" -> backend.failure(type, "", samples, language);
            // A named format of either type can have any fields.
            case "date", "time" ->
                backend.failure("date", "", samples, language)
                        .filter(reason ->
                                backend.failure("time", "", samples, language).isPresent());
            default -> Optional.empty();
        };
    }

    private CallFault missing(String name) {
        if (passing == Use.Passing.UNFORMATTED) {
            return CallFault.of(
                    Rule.UNFILLED_ARGUMENT,
                    "gets no arguments, so the page shows {" + name + "}",
                    "Pass them, as in #{key(${value})}");
        }
        Set<String> used = message.possibleArguments();
        List<String> spare = arguments.keySet().stream()
                .filter(given -> !used.contains(given) && !given.startsWith("<") && !given.matches("\\d+"))
                .sorted()
                .toList();
        Optional<String> slip = Spelling.nearest(name, spare);
        if (passing == Use.Passing.ATTRIBUTES) {
            return CallFault.of(
                    Rule.MISSING_ARGUMENT,
                    "has {" + name + "}, which is no attribute of the constraint, so it is shown unfilled",
                    slip.map(meant -> "Write {" + meant + "}")
                            .orElse("Use one of " + String.join(", ", spare) + ", or write a literal brace as '{'"));
        }
        return CallFault.of(
                Rule.MISSING_ARGUMENT,
                "needs the argument {" + name + "}, which the call lacks",
                slip.or(() -> spare.size() == 1 ? Optional.of(spare.get(0)) : Optional.empty())
                        .map(given -> "Write " + name + " instead of " + given + " in the call")
                        .orElseGet(() -> howToPass(name)));
    }

    private String howToPass(String name) {
        if (passing == Use.Passing.BODY) {
            return "Pass it with i18n:args=\"${ {" + name + ": …} }\"";
        } else if (passing != Use.Passing.NUMBERED) {
            return "Pass the name " + Quote.of(name) + " with its value";
        }
        return name.matches("\\d{1,5}")
                ? "Pass " + (Integer.parseInt(name) + 1) + " arguments; they are counted from {0}"
                : "Pass named arguments as one map, as in #{key(${ {" + name + ": …} })}";
    }
}
