package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.Root;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** One class that is being read, and the others that its values lead to. It is dropped with that class. */
final class Classes {

    record Field(ClassNode owner, FieldNode node) {}

    private final ClassPath classPath;
    private final Map<String, Optional<ClassNode>> nodes = new HashMap<>();
    private final IdentityHashMap<MethodNode, Code> codes = new IdentityHashMap<>();

    Classes(ClassPath classPath, ClassNode first) {
        this.classPath = classPath;
        nodes.put(first.name, Optional.of(first));
    }

    Optional<ClassNode> named(String name) {
        return nodes.computeIfAbsent(
                name, key -> classPath.read(key + ".class").map(bytes -> new ClassFile(bytes).parse()));
    }

    boolean isOfApplication(String name) {
        return classPath.rootOf(name + ".class").filter(Root::isApplication).isPresent();
    }

    List<Code> codeOf(ClassNode owner) {
        return owner.methods.stream().map(method -> codeOf(owner, method)).toList();
    }

    private Code codeOf(ClassNode owner, MethodNode method) {
        return codes.computeIfAbsent(method, key -> new Code(owner, method));
    }

    Optional<Field> field(String owner, String name) {
        return inherited(
                owner,
                type -> type.fields.stream()
                        .filter(field -> field.name.equals(name))
                        .findFirst()
                        .map(field -> new Field(type, field)));
    }

    Optional<Code> method(String owner, String name, String descriptor) {
        return inherited(
                owner,
                type -> type.methods.stream()
                        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                        .findFirst()
                        .map(method -> codeOf(type, method)));
    }

    /** The class and all that may call its private members or create it. */
    List<ClassNode> neighboursOf(ClassNode type) {
        List<String> names = new ArrayList<>(List.of(type.name));
        if (type.outerClass != null) {
            names.add(type.outerClass);
        }
        named(type.nestHostClass != null ? type.nestHostClass : type.name).ifPresent(host -> {
            names.add(host.name);
            names.addAll(host.nestMembers != null ? host.nestMembers : List.of());
        });
        return names.stream().distinct().flatMap(name -> named(name).stream()).toList();
    }

    private <T> Optional<T> inherited(String owner, Function<ClassNode, Optional<T>> member) {
        Deque<String> pending = new ArrayDeque<>(List.of(owner));
        Set<String> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Optional<ClassNode> type = named(pending.remove()).filter(node -> seen.add(node.name));
            Optional<T> found = type.flatMap(member);
            if (found.isPresent()) {
                return found;
            }
            type.map(node -> node.superName).ifPresent(pending::addFirst);
            type.ifPresent(node -> pending.addAll(node.interfaces));
        }
        return Optional.empty();
    }
}
