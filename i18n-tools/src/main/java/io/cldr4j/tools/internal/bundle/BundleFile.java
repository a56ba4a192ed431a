package io.cldr4j.tools.internal.bundle;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.properties.PropertiesScanner;
import io.cldr4j.internal.Limits;
import io.cldr4j.tools.internal.folder.AtomicFile;
import io.cldr4j.tools.internal.folder.FileFaults;
import io.cldr4j.tools.internal.folder.LineEnd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .properties} file that is edited in place. Every line that an edit is not about keeps its bytes, and new
 * text takes the file's encoding and line ending. Every fault is a {@link CatalogException}.
 */
public final class BundleFile {

    private final Path path;
    private final @Nullable Charset charset;
    private final BundleEncoding encoding;
    private final byte[] mark;
    private final String ending;
    private final Map<String, String> values = new LinkedHashMap<>();

    /** For each key, the line that gives its value, or else the one where it is commented out. */
    private final Map<String, BundleLine> places = new HashMap<>();

    private List<BundleLine> lines = new ArrayList<>();

    private BundleFile(Path path, byte[] file, @Nullable Charset charset, LineEnd usual) {
        this.path = path;
        this.charset = charset;
        PropertiesScanner scanner = new PropertiesScanner(file, charset);
        this.encoding = BundleEncoding.of(file, charset);
        this.mark = Arrays.copyOf(file, encoding.markLength());
        int start = mark.length;
        for (PropertiesScanner.Line read = scanner.next(); read != null; read = scanner.next()) {
            int end = encoding.endOf(scanner.raw(), file, start);
            BundleLine line = new BundleLine(Arrays.copyOfRange(file, start, end), scanner.raw());
            lines.add(line);
            start = end;
            if (read instanceof PropertiesScanner.Pair pair) {
                values.put(pair.key(), pair.value());
                places.put(pair.key(), line);
            } else if (read instanceof PropertiesScanner.Comment comment) {
                String key = keyInComment(comment.text());
                if (key != null && !values.containsKey(key)) {
                    places.put(key, line);
                }
            }
        }
        this.ending = lines.isEmpty() || lines.get(0).ending().isEmpty()
                ? usual.text()
                : lines.get(0).ending();
    }

    /**
     * Reads a bundle. One that does not exist is empty, and {@link #save} creates it.
     *
     * @param charset null for UTF-8, and Latin-1 where that fails
     */
    public static BundleFile read(Path path, @Nullable Charset charset) {
        return read(path, charset, LineEnd.LF);
    }

    /** Reads a bundle whose new lines end as {@code usual} if it has no line end to follow. */
    public static BundleFile read(Path path, @Nullable Charset charset, LineEnd usual) {
        try (InputStream in = Files.notExists(path) ? InputStream.nullInputStream() : Files.newInputStream(path)) {
            byte[] file = in.readNBytes(Limits.CATALOG_BYTES + 1);
            if (file.length > Limits.CATALOG_BYTES) {
                throw new FormatException(
                        0, "the file is larger than " + (Limits.CATALOG_BYTES >> 20) + " MB; split it into bundles");
            }
            return new BundleFile(path, file, charset, usual);
        } catch (FormatException e) {
            throw new CatalogException(path.toString(), e.line(), e.why(), e);
        } catch (IOException e) {
            throw FileFaults.of(path, "read", e);
        }
    }

    /** The key that a comment, given without its {@code #}, holds commented out; null if it is a remark. */
    public static @Nullable String keyInComment(String comment) {
        return BundleLine.keyInComment(comment);
    }

    /** The keys that are not commented out, with their values, in the order of the file as it was read. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /**
     * Adds {@code #key=text} for each key that the file has neither with a value nor commented out, after the key that
     * precedes it in {@code base}.
     *
     * @param base the base bundle's {@link #values}
     * @return the keys that were added
     */
    public List<String> addCommentedOut(Map<String, String> base) {
        return insert(base, base.keySet());
    }

    /** Gives a key a value, in the place of its old value or its commented-out line, or else at the end. */
    public void set(String key, String value) {
        setAll(Map.of(key, value), List.of());
    }

    /** Sets many values. A key that the file lacks goes after the one that precedes it in {@code order}. */
    public void setAll(Map<String, String> changes, Collection<String> order) {
        Set<String> keys = new LinkedHashSet<>(order);
        keys.addAll(changes.keySet());
        insert(changes, keys);
        changes.forEach((key, value) -> {
            BundleLine line = places.get(key);
            if (line != null && !value.equals(values.put(key, value))) {
                line.assign(key, value, encoding);
            }
        });
    }

    /** The file with its edits. */
    public byte[] toBytes() {
        // Readers tell Latin-1 from UTF-8 by the bytes, so new bytes could change the meaning of the old ones.
        for (BundleEncoding attempt : List.of(encoding, encoding.escapingAll())) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.writeBytes(mark);
            lines.forEach(line -> line.writeTo(out, attempt));
            byte[] file = out.toByteArray();
            if (new BundleFile(path, file, charset, LineEnd.LF).values.equals(values)) {
                return file;
            }
        }
        throw new CatalogException(
                path.toString(),
                0,
                "the file mixes encodings, so that this edit would change other texts; save it as UTF-8");
    }

    /** Writes the file, whole or not at all, and tells whether it changed. */
    public boolean save() {
        return AtomicFile.write(path, toBytes());
    }

    private List<String> insert(Map<String, String> texts, Collection<String> order) {
        List<String> added = new ArrayList<>();
        List<BundleLine> leading = new ArrayList<>();
        Map<BundleLine, List<BundleLine>> following = new HashMap<>();
        List<BundleLine> run = leading;
        BundleLine first = null;
        for (String key : order) {
            BundleLine place = places.get(key);
            String text = texts.get(key);
            if (place != null && !place.isLoneBackslash()) {
                first = first == null ? place : first;
                run = following.computeIfAbsent(place, line -> new ArrayList<>());
            } else if (place == null && text != null) {
                BundleLine line = BundleLine.commentedOut(key, text, ending);
                run.add(line);
                places.put(key, line);
                added.add(key);
            }
        }
        if (!added.isEmpty()) {
            BundleLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
            lines.addAll(first == null ? end() : aboveRemarks(first), leading);
            List<BundleLine> all = new ArrayList<>();
            for (BundleLine line : lines) {
                all.add(line);
                all.addAll(following.getOrDefault(line, List.of()));
            }
            lines = all;
            if (last != null && all.indexOf(last) < all.size() - 1) {
                last.close(ending);
            }
        }
        return added;
    }

    private int end() {
        return !lines.isEmpty() && lines.get(lines.size() - 1).isLoneBackslash() ? lines.size() - 1 : lines.size();
    }

    /** A key stays with the remarks above it, but those that open the file, such as a licence, stay at the top. */
    private int aboveRemarks(BundleLine line) {
        int own = lines.indexOf(line);
        int index = own;
        while (index > 0 && lines.get(index - 1).isRemark()) {
            index--;
        }
        return index == 0 ? own : index;
    }
}
