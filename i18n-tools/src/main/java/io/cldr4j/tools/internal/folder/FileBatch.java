package io.cldr4j.tools.internal.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.internal.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that one command writes. Each is first written beside its place, and none is renamed until all are there.
 * So a read-only file or folder, or a full disk, changes nothing, and a killed run leaves every file whole. Every
 * fault is a {@link CatalogException}.
 */
public final class FileBatch {

    /** A file as the user named it, and the place that gets its content, which is another behind a symbolic link. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Write(Path file, Path place, byte[] content, boolean replaces, Path draft) {}

    private static final Pattern DRAFT = Pattern.compile("\\.cldr4j-(\\d{1,18})-\\d+\\.tmp");
    private static final AtomicLong DRAFTS = new AtomicLong();
    private static final Set<PosixFilePermission> WRITABLE =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private final Map<Path, Write> writes = new LinkedHashMap<>();

    /** Drafts and new folders, the latest first. */
    private final Deque<Path> scaffolding = new ArrayDeque<>();

    /** Plans to give a file this content, and tells whether that changes it. If not, it keeps its time stamp. */
    public boolean write(Path file, byte[] content) {
        try {
            if (!Files.exists(file)) {
                plan(file, file, content, false);
                return true;
            } else if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content)) {
                return false;
            }
            requireWritable(file);
            plan(file, file.toRealPath(), content, true);
            return true;
        } catch (IOException e) {
            throw FileFaults.of(file, "written", e);
        }
    }

    /** Plans a file that must not exist yet. */
    public void create(Path file, byte[] content) {
        try {
            plan(file, file, content, false);
        } catch (IOException e) {
            throw FileFaults.of(file, "created", e);
        }
    }

    /** Writes all that was planned. */
    public void commit() {
        try {
            writes.values().forEach(this::draft);
            writes.values().forEach(FileBatch::publish);
            scaffolding.clear();
        } finally {
            // This spares a folder that is not empty, and a failure here must not hide the first one.
            scaffolding.forEach(path -> path.toFile().delete());
        }
    }

    private void plan(Path file, Path place, byte[] content, boolean replaces) throws IOException {
        if (content.length > Limits.CATALOG_BYTES) {
            throw new IOException("it would be larger than the " + (Limits.CATALOG_BYTES >> 20)
                    + " MB that can be read back; split it into domains");
        } else if (!replaces && Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(place.toString());
        }
        Path absolute = place.toAbsolutePath();
        Path draft = absolute.resolveSibling(
                ".cldr4j-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
        writes.put(absolute, new Write(file, absolute, content, replaces, draft));
    }

    /** The system lets root write anything, and builds in containers often run as root. */
    private static void requireWritable(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (posix != null && Collections.disjoint(posix.readAttributes().permissions(), WRITABLE)) {
            throw new IOException("it is read-only");
        } else if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
    }

    private void draft(Write write) {
        try {
            Path folder = Objects.requireNonNull(write.draft.getParent());
            createFolder(folder);
            removeAbandonedDrafts(folder);
            // In a container, a killed run may have had the same process id.
            Files.deleteIfExists(write.draft);
            scaffolding.push(write.draft);
            try (FileChannel channel = FileChannel.open(write.draft, CREATE_NEW, WRITE)) {
                ByteBuffer buffer = ByteBuffer.wrap(write.content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(false);
            }
            if (write.replaces) {
                copyPermissions(write.place, write.draft);
            }
        } catch (IOException e) {
            throw FileFaults.of(write.file, "written", e);
        }
    }

    private void createFolder(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createFolder(parent);
            // Unlike createDirectory, this allows for another thread of the build that makes the same folder.
            Files.createDirectories(folder);
            scaffolding.push(folder);
        }
    }

    private static void publish(Write write) {
        try {
            if (write.replaces) {
                Files.move(write.draft, write.place, ATOMIC_MOVE);
            } else {
                Files.move(write.draft, write.place);
            }
        } catch (IOException e) {
            throw FileFaults.of(write.file, "written", e);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (posix != null) {
            Files.setPosixFilePermissions(to, posix.readAttributes().permissions());
        }
    }

    /** What a killed run left behind would otherwise be packaged with the application. */
    private static void removeAbandonedDrafts(Path folder) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".cldr4j-*.tmp")) {
            for (Path file : files) {
                Matcher draft = DRAFT.matcher(file.getFileName().toString());
                if (draft.matches()
                        && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
