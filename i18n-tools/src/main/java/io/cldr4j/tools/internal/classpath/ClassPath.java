package io.cldr4j.tools.internal.classpath;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Open class folders and jars. An executable jar or a war stands for its classes and the jars inside it. */
public final class ClassPath implements AutoCloseable {

    private static final List<String> APPLICATION_FOLDERS = List.of("BOOT-INF/classes/", "WEB-INF/classes/");
    private static final Pattern NESTED_JAR = Pattern.compile("(BOOT|WEB)-INF/lib/[^/]+\\.jar");

    private final List<Root> roots = new ArrayList<>();
    private final List<ZipFile> openJars = new ArrayList<>();

    private ClassPath() {}

    /** {@code excludes} name dependencies by module, with {@code *} for any characters. */
    public static ClassPath open(List<ClassPathEntry> inputs, List<String> excludes) {
        ClassPath classPath = new ClassPath();
        try {
            inputs.forEach(classPath::add);
            for (String exclude : excludes) {
                Pattern modules = Pattern.compile(Pattern.quote(exclude).replace("*", "\\E.*\\Q"));
                classPath.roots.removeIf(root ->
                        !root.isApplication() && modules.matcher(root.module()).matches());
            }
            return classPath;
        } catch (RuntimeException e) {
            classPath.close();
            throw e;
        }
    }

    public List<Root> roots() {
        return List.copyOf(roots);
    }

    /** The file from the first root that has it, as a class loader would choose. */
    public Optional<byte[]> read(String name) {
        return rootOf(name).map(root -> root.read(name));
    }

    /** The first root that has the file. */
    public Optional<Root> rootOf(String name) {
        return roots.stream().filter(root -> root.has(name)).findFirst();
    }

    private void add(ClassPathEntry input) {
        Path path = input.path();
        if (Files.isDirectory(path)) {
            roots.add(new FolderRoot(input));
        } else if (Files.exists(path)) {
            try {
                addJar(input, keep(new ZipFile(path.toFile())));
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + path + " as a jar: " + e.getMessage(), e);
            }
        } else {
            throw new IllegalArgumentException("The class path entry " + path + " does not exist; compile first");
        }
    }

    private void addJar(ClassPathEntry input, ZipFile jar) throws IOException {
        String name = String.valueOf(input.path().getFileName());
        Optional<String> folder = APPLICATION_FOLDERS.stream()
                .filter(prefix -> names(jar).anyMatch(entry -> entry.startsWith(prefix)))
                .findFirst();
        roots.add(new JarRoot(input, jar, name, folder.orElse("")));
        if (folder.isPresent()) {
            for (String entry : names(jar).filter(NESTED_JAR.asMatchPredicate()).toList()) {
                String nested = entry.substring(entry.lastIndexOf('/') + 1);
                ClassPathEntry library = new ClassPathEntry(input.path(), ClassPathEntry.moduleOf(nested), false);
                roots.add(new JarRoot(library, keep(unpack(jar, entry)), nested, ""));
            }
        }
    }

    private static Stream<String> names(ZipFile jar) {
        return jar.stream().map(ZipEntry::getName);
    }

    /** Only a file on disk can be read at random, which following a constant into another class needs. */
    private static ZipFile unpack(ZipFile jar, String entry) throws IOException {
        Path copy = Files.createTempFile("cldr4j", ".jar");
        try {
            try (InputStream in = jar.getInputStream(jar.getEntry(entry));
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw new IOException(entry + ": " + e.getMessage(), e);
        }
    }

    private ZipFile keep(ZipFile jar) {
        openJars.add(jar);
        return jar;
    }

    @Override
    public void close() {
        for (ZipFile jar : openJars) {
            try {
                jar.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
