package io.cldr4j.tools.internal.classpath;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** A folder of classes or templates. */
public final class FolderRoot extends Root {

    private final Path folder;
    private final NavigableSet<String> names;

    public FolderRoot(ClassPathEntry input) {
        super(input);
        folder = input.path();
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("There is no folder " + folder);
        }
        try {
            names = namesIn(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot list " + folder + ": " + e, e);
        }
    }

    /** Follows links, except one that leads back to a folder that it is in. */
    private static NavigableSet<String> namesIn(Path folder) throws IOException {
        NavigableSet<String> found = new TreeSet<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()) {
                    found.add(folder.relativize(file).toString().replace(File.separatorChar, '/'));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                return e instanceof FileSystemLoopException ? FileVisitResult.CONTINUE : super.visitFileFailed(file, e);
            }
        });
        return found;
    }

    @Override
    public List<String> names() {
        return List.copyOf(names);
    }

    @Override
    public String label() {
        return folder.toString();
    }

    @Override
    public String label(String name) {
        return folder.resolve(name).toString();
    }

    @Override
    public String sourceLabel(String sourceName) {
        return sourceName;
    }

    @Override
    boolean has(String name) {
        return names.contains(name);
    }

    @Override
    InputStream open(String name) throws IOException {
        return Files.newInputStream(folder.resolve(name));
    }

    @Override
    long size(String name) throws IOException {
        return Files.size(folder.resolve(name));
    }
}
