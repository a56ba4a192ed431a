package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Finds the calls that compile against one line of Spring Boot and fail on the other, on paths that no test takes. */
class LinkageTest {

    private record Call(String owner, String name, String descriptor) {

        @Override
        public String toString() {
            return owner + "." + name + descriptor;
        }
    }

    private final Set<Call> calls = new TreeSet<>((a, b) -> a.toString().compareTo(b.toString()));

    @Test
    void everyMethodThatTheStarterCallsExists() throws Exception {
        for (String part : new String[] {"spring", "thymeleaf"}) {
            String classes = "classpath*:io/cldr4j/" + part + "/**/*.class";
            for (Resource type : new PathMatchingResourcePatternResolver().getResources(classes)) {
                try (InputStream bytes = type.getInputStream()) {
                    new ClassReader(bytes).accept(new Collector(), 0);
                }
            }
        }
        calls.removeIf(call -> call.owner.matches("(java/|io/cldr4j/|\\[).*"));
        assertThat(calls).hasSizeGreaterThan(200);
        // Only a container of Servlet 6.1 calls the overrides that pass these on.
        calls.removeIf(call -> call.name.equals("sendRedirect") && !call.descriptor.equals("(Ljava/lang/String;)V"));
        assertThat(calls).filteredOn(call -> !exists(call)).isEmpty();
    }

    private static boolean exists(Call call) {
        try {
            Class<?> owner = Class.forName(call.owner.replace('/', '.'), false, LinkageTest.class.getClassLoader());
            if (call.name.equals("<init>")) {
                return Arrays.stream(owner.getDeclaredConstructors())
                        .anyMatch(constructor -> Type.getConstructorDescriptor(constructor).equals(call.descriptor));
            }
            Stream<Class<?>> lineage = Stream.iterate(owner, Objects::nonNull, Class::getSuperclass);
            return Stream.concat(Stream.of(owner.getMethods()), lineage.flatMap(type -> Stream.of(type.getDeclaredMethods())))
                    .anyMatch(method -> method.getName().equals(call.name)
                            && Type.getMethodDescriptor(method).equals(call.descriptor));
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private class Collector extends ClassVisitor {

        Collector() {
            super(SpringAsmInfo.ASM_VERSION);
        }

        @Override
        public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
            return new MethodVisitor(api) {
                @Override
                public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
                    calls.add(new Call(owner, name, type));
                }

                @Override
                public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... arguments) {
                    for (Object argument : arguments) {
                        if (argument instanceof Handle target) {
                            calls.add(new Call(target.getOwner(), target.getName(), target.getDesc()));
                        }
                    }
                }
            };
        }
    }
}
