package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.extract.mark.Chain;
import io.cldr4j.tools.internal.extract.mark.PossibleValues;
import io.cldr4j.tools.internal.extract.mark.Use;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Works out, backwards from one call, which texts and which chains of context and domain can reach it. */
final class OperandValues {

    static final String I18N = "io/cldr4j/I18n";
    static final String TRANSLATOR = "io/cldr4j/Translator";

    /** These end the search in code that is recursive or branches wildly. */
    private static final int DEEPEST = 100;

    private static final int MOST_STEPS = 20_000;

    /** The marks in a concatenation's recipe for the next operand and the next constant. */
    private static final char OPERAND = 1;

    private static final char CONSTANT = 2;

    /** What is commonly done to a text block. */
    private static final Map<String, UnaryOperator<String>> TRIMS =
            Map.of("strip", String::strip, "trim", String::trim, "stripTrailing", String::stripTrailing);

    private final DataFlow flow;
    private final Set<Site> path = new HashSet<>();
    private int steps;

    OperandValues(Classes classes) {
        flow = new DataFlow(classes);
    }

    /** The strings that a call's first argument can be. */
    PossibleValues<String> firstArgument(Site call, String descriptor) {
        return texts(call.operand(Type.getArgumentCount(descriptor) - 1));
    }

    /** The chains that a call's receiver can be. */
    PossibleValues<Chain> receiver(Site site, MethodInsnNode call) {
        return call.getOpcode() == Opcodes.INVOKESTATIC
                ? PossibleValues.of(Chain.PLAIN)
                : chains(site.operand(Type.getArgumentCount(call.desc)));
    }

    PossibleValues<Chain> chains(Collection<Site> sites) {
        return each(sites, this::chain, PossibleValues.none());
    }

    /** The texts that these instructions can give a call of a translator, each with the call's chains. */
    PossibleValues<Use.Wording> wordings(Site site, MethodInsnNode call, Collection<Site> producers) {
        PossibleValues<Chain> chains = receiver(site, call);
        PossibleValues<String> texts = texts(producers);
        PossibleValues<Use.Wording> all = chains.complete() ? PossibleValues.none() : PossibleValues.unknown();
        for (Chain chain : chains.known()) {
            all = all.or(texts.map(text -> new Use.Wording(chain, text)));
        }
        return all;
    }

    /** The texts of the {@code Message} objects that these instructions can yield. */
    PossibleValues<Use.Wording> messages(Collection<Site> sites) {
        return each(sites, this::message, PossibleValues.unknown());
    }

    private PossibleValues<Use.Wording> message(Site site) {
        if (site.instruction() instanceof MethodInsnNode call
                && (call.owner.equals(TRANSLATOR) || call.owner.equals(I18N))) {
            return call.name.equals("message") ? wordings(site, call, site.operand(0)) : PossibleValues.unknown();
        }
        PossibleValues<Site> sources = flow.behind(site, true);
        return sources.complete() ? messages(sources.known()) : PossibleValues.unknown();
    }

    private PossibleValues<String> texts(Collection<Site> sites) {
        return each(sites, this::text, PossibleValues.unknown());
    }

    private <T> PossibleValues<T> each(
            Collection<Site> sites, Function<Site, PossibleValues<T>> value, PossibleValues<T> inLoop) {
        PossibleValues<T> all = PossibleValues.none();
        for (Site site : sites) {
            if (++steps > MOST_STEPS || path.size() > DEEPEST) {
                return all.or(PossibleValues.unknown());
            }
            if (path.add(site)) {
                all = all.or(value.apply(site));
                path.remove(site);
            } else {
                all = all.or(inLoop);
            }
        }
        return all;
    }

    private PossibleValues<String> text(Site site) {
        AbstractInsnNode instruction = site.instruction();
        if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
            return PossibleValues.of(text);
        }
        if (instruction.getOpcode() == Opcodes.ACONST_NULL) {
            return PossibleValues.of("");
        }
        if (instruction instanceof InvokeDynamicInsnNode concat && concat.name.equals("makeConcatWithConstants")) {
            return concatenation(site, concat);
        }
        if (instruction instanceof MethodInsnNode call
                && call.owner.equals("java/lang/String")
                && TRIMS.containsKey(call.name)) {
            return texts(site.operand(0))
                    .combine(PossibleValues.of(TRIMS.get(call.name)), (text, trim) -> trim.apply(text));
        }
        Optional<String> constant = instruction instanceof FieldInsnNode read ? flow.constant(read) : Optional.empty();
        if (constant.isPresent()) {
            return PossibleValues.of(constant.get());
        }
        PossibleValues<Site> sources = flow.behind(site, true);
        PossibleValues<String> texts = texts(sources.known());
        return sources.complete() ? texts : texts.or(PossibleValues.unknown());
    }

    private PossibleValues<String> concatenation(Site site, InvokeDynamicInsnNode concat) {
        String recipe = (String) concat.bsmArgs[0];
        int depth = Type.getArgumentCount(concat.desc);
        int constant = 1;
        int start = 0;
        PossibleValues<String> result = PossibleValues.of("");
        for (int i = 0; i < recipe.length(); i++) {
            char c = recipe.charAt(i);
            if (c == OPERAND || c == CONSTANT) {
                PossibleValues<String> part = c == OPERAND
                        ? texts(site.operand(--depth))
                        : PossibleValues.of(String.valueOf(concat.bsmArgs[constant++]));
                String between = recipe.substring(start, i);
                result = result.combine(part, (left, right) -> left + between + right);
                start = i + 1;
            }
        }
        return result.combine(PossibleValues.of(recipe.substring(start)), String::concat);
    }

    private PossibleValues<Chain> chain(Site site) {
        if (site.instruction().getOpcode() == Opcodes.ACONST_NULL) {
            return PossibleValues.none();
        }
        if (site.instruction() instanceof MethodInsnNode call) {
            if (call.owner.equals(TRANSLATOR) || call.owner.equals(I18N)) {
                return link(site, call);
            }
            if (call.owner.equals("io/cldr4j/Cldr")) {
                return PossibleValues.of(Chain.PLAIN);
            }
        }
        // A translator from out of sight is the injected one.
        PossibleValues<Site> sources = flow.behind(site, false);
        PossibleValues<Chain> chains = chains(sources.known());
        return sources.complete() ? chains : chains.or(PossibleValues.of(Chain.PLAIN));
    }

    private PossibleValues<Chain> link(Site site, MethodInsnNode call) {
        PossibleValues<Chain> before = receiver(site, call);
        return Chain.LINKS.contains(call.name)
                ? Chain.follow(before, call.name, firstArgument(site, call.desc))
                : before;
    }
}
