package io.cldr4j.tools.internal.extract.bytecode;

import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.extract.mark.Marks;
import io.cldr4j.tools.internal.extract.mark.Place;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads one class file after another, and parses only the few whose constant pool shows that they can mark a text. */
public final class ClassScanner {

    private static final byte[][] CALLS = {
        ClassFile.name(OperandValues.I18N),
        ClassFile.name(OperandValues.TRANSLATOR),
        ClassFile.name(Calls.VIOLATION_TEMPLATE),
        ClassFile.name("io/cldr4j/time/DateTimeOptions"),
        ClassFile.name("io/cldr4j/time/IntervalOptions")
    };
    private static final byte[][] CALLS_OR_USES = Stream.concat(
                    Stream.of(CALLS),
                    Stream.of(
                                    CallUses.MESSAGE,
                                    CallUses.FORMATTER,
                                    CallUses.MESSAGE_PARAMETER,
                                    "io/cldr4j/number/NumberOptions",
                                    "io/cldr4j/time/RelativeOptions",
                                    "io/cldr4j/unit/UnitOptions",
                                    "io/cldr4j/unit/DurationOptions",
                                    "io/cldr4j/list/ListOptions")
                            .map(ClassFile::name))
            .toArray(byte[][]::new);

    /** Our own calls only hand on what they are given. */
    private static final Pattern OUR_OWN =
            Pattern.compile("io/cldr4j/(\\w+/internal|internal|number|time|unit|list)/.+");

    private static final String MESSAGE_FIELD = "Lio/cldr4j/Message;";
    private static final String MESSAGE_ACCESSOR = "()" + MESSAGE_FIELD;
    private static final byte[][] MESSAGE_MEMBERS = {ClassFile.name(MESSAGE_FIELD), ClassFile.name(MESSAGE_ACCESSOR)};
    private static final byte[] MESSAGE = ClassFile.name("message");
    private static final byte[][] ANNOTATIONS = {
        ClassFile.name("RuntimeVisibleAnnotations"),
        ClassFile.name("RuntimeVisibleParameterAnnotations"),
        ClassFile.name("RuntimeVisibleTypeAnnotations")
    };

    /** A constant such as {@code "status."}, alone or in a concatenation's recipe or a format string. */
    private static final Pattern KEY_START = Pattern.compile("([\\w.-]+[._-])(\\x01.*|%[sd].*)?");

    private final ClassPath classPath;
    private final Marks marks;
    private final Constraints constraints;

    public ClassScanner(ClassPath classPath, Marks marks) {
        this.classPath = classPath;
        this.marks = marks;
        this.constraints = new Constraints(classPath, marks);
    }

    public void scan(Root root, String name) {
        byte[] bytes = root.read(name);
        try {
            scan(root, name, new ClassFile(bytes));
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | AssertionError e) {
            // ASM does not validate, so a damaged file fails in any way at all.
            marks.report(new Finding(
                    Rule.NOT_READ,
                    root.label(name),
                    0,
                    "This class cannot be read, so its texts are not extracted (" + e + ")",
                    "Compile it again, or exclude its jar"));
        }
    }

    private void scan(Root root, String name, ClassFile file) {
        if (marks.keys().isWatching()) {
            file.forEachString(constant -> mention(constant, root));
        }
        if (file.mentions(CALLS_OR_USES)) {
            readCode(root, file, !Calls.forwards(name) && !OUR_OWN.matcher(name).matches());
        }
        if (file.mentions(MESSAGE_MEMBERS)) {
            noteMessageProperties(file.parseDeclarations());
        }
        if (file.mentions(MESSAGE) && file.mentions(ANNOTATIONS)) {
            ClassNode type = file.parseDeclarations();
            constraints.read(type, placeOf(root, type));
        }
    }

    private void readCode(Root root, ClassFile file, boolean withArguments) {
        if (withArguments || file.mentions(CALLS)) {
            ClassNode type = file.parse();
            Classes classes = new Classes(classPath, type);
            new Calls(classes, placeOf(root, type), marks).read(type);
            if (withArguments) {
                new CallUses(classes, placeOf(root, type), marks.uses()).read(type);
            }
        }
    }

    /** A template that translates such a property uses a text that is marked elsewhere. */
    private void noteMessageProperties(ClassNode type) {
        type.fields.stream()
                .filter(field -> field.desc.equals(MESSAGE_FIELD))
                .forEach(field -> marks.messageProperty(field.name));
        for (MethodNode method : type.methods) {
            if (method.desc.equals(MESSAGE_ACCESSOR)) {
                marks.messageProperty(method.name);
                if (method.name.matches("get[A-Z].*")) {
                    marks.messageProperty(Character.toLowerCase(method.name.charAt(3)) + method.name.substring(4));
                }
            }
        }
    }

    private void mention(String constant, Root root) {
        marks.keys().mention(constant);
        // Among the constants of all dependencies, nearly every key would find a start.
        if (root.isApplication()) {
            Matcher start = KEY_START.matcher(constant);
            if (start.matches()) {
                marks.keys().prefix(start.group(1));
            }
        }
    }

    private static Place placeOf(Root root, ClassNode type) {
        String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
        String source = type.sourceFile != null ? folder + type.sourceFile : type.name + ".class";
        return new Place(root.module(), source, root.sourceLabel(source), 0, root.isApplication());
    }
}
