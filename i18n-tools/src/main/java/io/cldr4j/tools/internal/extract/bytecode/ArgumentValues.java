package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.CallValue;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Works out, backwards from one call, what it passes: constants, arrays, maps and options, or at least the type. */
final class ArgumentValues {

    /** The options classes, whose methods do nothing but check a value and hold it. */
    static final Pattern OPTIONS = Pattern.compile("io/cldr4j/(number|time|unit|list)/\\w+Options");

    private static final int DEEPEST = 40;
    private static final int MOST_STEPS = 2_000;
    private static final int LONGEST_ARRAY = 256;

    private static final Set<String> MUTABLE_MAPS =
            Set.of("java/util/HashMap", "java/util/LinkedHashMap", "java/util/TreeMap");
    private static final Set<String> MAP_OF_PAIRS = Set.of(
            "java/util/Map.of",
            "java/util/Collections.singletonMap",
            "java/util/Collections.emptyMap",
            "kotlin/collections/MapsKt.emptyMap");
    private static final Set<String> MAP_OF_ENTRIES =
            Set.of("java/util/Map.ofEntries", "kotlin/collections/MapsKt.mapOf");
    private static final Set<String> MUTABLE_MAP_OF_ENTRIES = Set.of(
            "kotlin/collections/MapsKt.mutableMapOf",
            "kotlin/collections/MapsKt.hashMapOf",
            "kotlin/collections/MapsKt.linkedMapOf");
    private static final Set<String> ENTRY = Set.of("java/util/Map.entry", "kotlin/TuplesKt.to");

    private final Classes classes;
    private final DataFlow flow;
    private final StaticTypes types;
    private final Set<Site> path = new HashSet<>();
    private int steps;

    ArgumentValues(Classes classes) {
        this.classes = classes;
        flow = new DataFlow(classes);
        types = new StaticTypes(classes);
    }

    /** The call's arguments from this one on, which is counted from 0. */
    List<CallValue> arguments(Site site, MethodInsnNode call, int first) {
        int count = Type.getArgumentCount(call.desc);
        return IntStream.range(first, count)
                .mapToObj(index -> operand(site, count - 1 - index))
                .toList();
    }

    CallValue.OptionsCall options(Site site, MethodInsnNode call) {
        CallValue receiver =
                call.getOpcode() == Opcodes.INVOKESTATIC ? null : operand(site, Type.getArgumentCount(call.desc));
        return new CallValue.OptionsCall(
                Type.getObjectType(call.owner).getClassName(),
                call.name,
                call.desc,
                receiver,
                arguments(site, call, 0));
    }

    private CallValue operand(Site consumer, int depth) {
        return anyOf(consumer.operand(depth));
    }

    private CallValue anyOf(Collection<Site> sites) {
        List<CallValue> values = new ArrayList<>();
        for (Site site : sites) {
            if (++steps > MOST_STEPS || path.size() > DEEPEST || !path.add(site)) {
                return CallValue.unknown();
            }
            CallValue value = valueOf(site);
            path.remove(site);
            values.add(value.equals(CallValue.unknown()) ? types.of(site) : value);
        }
        return CallValue.oneOf(values);
    }

    private CallValue valueOf(Site site) {
        AbstractInsnNode instruction = site.instruction();
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.ACONST_NULL) {
            return new CallValue.Constant(null);
        } else if (opcode == Opcodes.I2L) {
            return Constants.boxed("java/lang/Long", operand(site, 0));
        } else if (opcode == Opcodes.ANEWARRAY) {
            return array(site);
        } else if (opcode == Opcodes.NEW && MUTABLE_MAPS.contains(((TypeInsnNode) instruction).desc)) {
            return filledMap(site, List.of());
        } else if (instruction instanceof MethodInsnNode call) {
            return result(site, call);
        } else if (instruction instanceof FieldInsnNode read) {
            return Constants.field(read).or(() -> types.enumConstant(read)).orElseGet(() -> behind(site));
        } else if (instruction instanceof VarInsnNode) {
            return behind(site);
        }
        Object literal = Constants.literal(instruction);
        return literal == null ? CallValue.unknown() : new CallValue.Constant(literal);
    }

    private CallValue behind(Site site) {
        PossibleValues<Site> sources = flow.behind(site, true);
        CallValue value = sources.complete() ? anyOf(sources.known()) : CallValue.unknown();
        // A null in a field is what a framework replaces.
        return value.alternatives().contains(new CallValue.Constant(null)) ? CallValue.unknown() : value;
    }

    private CallValue result(Site site, MethodInsnNode call) {
        String name = call.owner + "." + call.name;
        if (isOptionsCall(call)) {
            return options(site, call);
        } else if (call.name.equals("message") && call.owner.matches("io/cldr4j/(I18n|Translator)")) {
            PossibleValues<Use.Wording> texts = new OperandValues(classes).messages(List.of(site));
            return texts.complete() ? new CallValue.Marked(List.copyOf(texts.known())) : CallValue.unknown();
        } else if (Constants.boxes(call)) {
            return Constants.boxed(call.owner, operand(site, 0));
        } else if (MAP_OF_PAIRS.contains(name)) {
            return CallValue.entries(arguments(site, call, 0));
        } else if (MAP_OF_ENTRIES.contains(name)) {
            return keysAndValues(site, call).map(CallValue::entries).orElse(CallValue.unknown());
        } else if (MUTABLE_MAP_OF_ENTRIES.contains(name)) {
            return keysAndValues(site, call)
                    .map(first -> filledMap(site, first))
                    .orElse(CallValue.unknown());
        }
        // Nothing in the JDK returns what is worth the search.
        return call.owner.startsWith("java/") && !call.name.equals("requireNonNull")
                ? CallValue.unknown()
                : behind(site);
    }

    /** Whether the call makes options, from nothing or from other options. */
    static boolean isOptionsCall(MethodInsnNode call) {
        return OPTIONS.matcher(call.owner).matches()
                && OPTIONS.matcher(Type.getReturnType(call.desc).getInternalName())
                        .matches();
    }

    /** The keys and values, in turn, of a call that takes one entry or an array of them. */
    private Optional<List<CallValue>> keysAndValues(Site site, MethodInsnNode call) {
        List<Site> given = Type.getArgumentCount(call.desc) == 1 ? site.operand(0) : List.of();
        Optional<List<List<Site>>> entries =
                given.size() == 1 && call.desc.startsWith("([") ? slots(given.get(0)) : Optional.of(List.of(given));
        List<CallValue> all = new ArrayList<>();
        for (List<Site> entry : entries.orElse(List.of())) {
            if (entry.size() != 1
                    || !(entry.get(0).instruction() instanceof MethodInsnNode pair)
                    || !ENTRY.contains(pair.owner + "." + pair.name)) {
                return Optional.empty();
            }
            all.addAll(arguments(entry.get(0), pair, 0));
        }
        return entries.map(known -> all);
    }

    private CallValue array(Site site) {
        return slots(site)
                .<CallValue>map(slots ->
                        new CallValue.Elements(slots.stream().map(this::anyOf).toList()))
                .orElse(CallValue.unknown());
    }

    /** What is stored at each index of a new array; empty if other code gets hold of it, or an index is not constant. */
    private static Optional<List<List<Site>>> slots(Site array) {
        int length = array.instruction().getOpcode() == Opcodes.ANEWARRAY ? index(array, 0) : -1;
        if (length < 0 || length > LONGEST_ARRAY) {
            return Optional.empty();
        }
        List<List<Site>> slots =
                Stream.<List<Site>>generate(ArrayList::new).limit(length).toList();
        for (Site consumer : array.consumers()) {
            if (consumer.instruction().getOpcode() == Opcodes.AASTORE
                    && !consumer.operand(0).contains(array)) {
                int index = index(consumer, 1);
                if (index < 0 || index >= length) {
                    return Optional.empty();
                }
                slots.get(index).addAll(consumer.operand(0));
            } else if (!onlyReads(consumer.instruction())) {
                return Optional.empty();
            }
        }
        return Optional.of(slots);
    }

    /** Negative unless the operand is one constant. */
    private static int index(Site consumer, int depth) {
        List<Site> producers = consumer.operand(depth);
        return producers.size() == 1 && Constants.literal(producers.get(0).instruction()) instanceof Integer index
                ? index
                : -1;
    }

    /** A map with all that the method may put into it; unknown if other code gets hold of it. */
    private CallValue filledMap(Site map, List<CallValue> first) {
        List<CallValue> keysAndValues = new ArrayList<>(first);
        for (Site consumer : map.consumers()) {
            AbstractInsnNode instruction = consumer.instruction();
            if (instruction instanceof MethodInsnNode call && call.owner.startsWith("java/util/")) {
                if (call.name.equals("put") && consumer.operand(2).equals(List.of(map))) {
                    keysAndValues.addAll(arguments(consumer, call, 0));
                } else if (!(call.name.equals("<init>") && call.desc.matches("\\(I?\\)V"))) {
                    return CallValue.unknown();
                }
            } else if (!onlyReads(instruction) && !isArgumentOfOurs(consumer, map)) {
                return CallValue.unknown();
            }
        }
        return CallValue.entries(keysAndValues);
    }

    /** Whether the consumer puts the value into an array that only our own calls read. */
    private static boolean isArgumentOfOurs(Site consumer, Site value) {
        return consumer.instruction().getOpcode() == Opcodes.AASTORE
                && consumer.operand(0).contains(value)
                && consumer.operand(2).stream().allMatch(array -> slots(array).isPresent());
    }

    private static boolean onlyReads(AbstractInsnNode instruction) {
        if (!(instruction instanceof MethodInsnNode call)) {
            return false;
        }
        String name = call.owner + "." + call.name;
        return call.owner.matches("io/cldr4j/(I18n|Translator|Message)|kotlin/jvm/internal/Intrinsics")
                || isOptionsCall(call)
                || MAP_OF_ENTRIES.contains(name)
                || MUTABLE_MAP_OF_ENTRIES.contains(name);
    }
}
