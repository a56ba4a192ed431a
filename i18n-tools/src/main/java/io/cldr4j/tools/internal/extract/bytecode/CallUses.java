package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import io.cldr4j.tools.internal.extract.mark.Uses;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the calls in one class that print a message, format a value or make options, with their arguments. */
final class CallUses {

    static final String MESSAGE = "io/cldr4j/Message";
    static final String FORMATTER = "io/cldr4j/CldrFormatter";
    static final String MESSAGE_PARAMETER = "addMessageParameter";

    private static final Set<String> PRINTING = Set.of("t", "html");

    private final Classes classes;
    private final Place file;
    private final Uses uses;

    CallUses(Classes classes, Place file, Uses uses) {
        this.classes = classes;
        this.file = file;
        this.uses = uses;
    }

    void read(ClassNode type) {
        for (Code code : classes.codeOf(type)) {
            code.instructions(MethodInsnNode.class).forEach(call -> read(new Site(code, call, null), call));
        }
    }

    private void read(Site site, MethodInsnNode call) {
        boolean translates = call.owner.equals(OperandValues.I18N) || call.owner.equals(OperandValues.TRANSLATOR);
        if (translates && call.name.equals("message")) {
            readMessage(site, call, CallValue.unknown());
        } else if (translates && PRINTING.contains(call.name)) {
            readMessage(site, call, argumentsFrom(site, call, 1));
        } else if (call.owner.equals(MESSAGE) && PRINTING.contains(call.name)) {
            readMessage(site, call, argumentsFrom(site, call, 0));
        } else if (call.owner.equals(FORMATTER)) {
            List<CallValue> arguments = new ArgumentValues(classes).arguments(site, call, 0);
            uses.add(new Use.OfFormatter(call.name, call.desc, arguments, placeOf(call)));
        } else if (call.owner.startsWith("io/cldr4j/") && ArgumentValues.isOptionsCall(call)) {
            uses.add(new Use.OfOptions(new ArgumentValues(classes).options(site, call), placeOf(call)));
        } else if (call.name.equals(MESSAGE_PARAMETER) && call.owner.startsWith("org/hibernate/validator/")) {
            PossibleValues<String> names = new OperandValues(classes).firstArgument(site, call.desc);
            // The validator's own classes only hand on the names of others.
            boolean handsOn = site.code().owner().name.startsWith("org/hibernate/validator/internal/engine/");
            uses.addMessageParameter(handsOn ? PossibleValues.none() : names);
        }
    }

    /** The arguments as the array that the overload with variable arguments would get. */
    private CallValue argumentsFrom(Site site, MethodInsnNode call, int first) {
        List<CallValue> given = new ArgumentValues(classes).arguments(site, call, first);
        if (call.desc.contains("[")) {
            return given.get(0);
        }
        return given.isEmpty()
                ? new CallValue.Elements(List.of())
                : CallValue.oneOf(given.get(0).alternatives().stream()
                        .map(map -> map instanceof CallValue.Entries
                                ? new CallValue.Elements(List.of(map))
                                : CallValue.unknown())
                        .toList());
    }

    private void readMessage(Site site, MethodInsnNode call, CallValue arguments) {
        boolean isReceiver = call.owner.equals(MESSAGE);
        boolean isMessage = isReceiver || call.desc.startsWith("(L" + MESSAGE + ";");
        List<Site> producers = site.operand(Type.getArgumentCount(call.desc) - (isReceiver ? 0 : 1));
        // Each branch of a conditional in the call is printed by it. A variable's values may be meant for other calls.
        List<List<Site>> groups = producers.stream().allMatch(Site::isUsedAtOnce)
                ? producers.stream().map(List::of).toList()
                : List.of(producers);
        Use.Passing passing = call.name.equals("html") ? Use.Passing.HTML : Use.Passing.NAMED;
        for (List<Site> group : groups) {
            OperandValues values = new OperandValues(classes);
            PossibleValues<Use.Wording> texts = isMessage ? values.messages(group) : values.wordings(site, call, group);
            if (texts.complete() && !texts.known().isEmpty()) {
                uses.add(new Use.OfMessage(List.copyOf(texts.known()), passing, arguments, placeOf(call)));
            }
        }
    }

    private Place placeOf(MethodInsnNode call) {
        return file.atLine(Code.lineOf(call));
    }
}
