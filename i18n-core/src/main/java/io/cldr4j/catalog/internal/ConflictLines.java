package io.cldr4j.catalog.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.catalog.internal.model.Encoding;
import io.cldr4j.catalog.internal.model.FormatException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds what git leaves in a file that it could not merge. A bundle or XLIFF still loads, and the last side wins. */
public final class ConflictLines {

    private static final String PROBLEM = "The file has the markers of a merge conflict";
    private static final String FIX = "Keep the right side of the conflict, and remove the other and the markers";
    private static final int MARKER_LENGTH = 7;
    private static final int MOST = 1_000;
    private static final Pattern START_OR_END = Pattern.compile("(?s)(<{7,}+|>{7,}+)( .*)?");

    private ConflictLines() {}

    /** One for each conflict, at the first marker that is left of it. */
    public static List<Doubt> in(CatalogFormat format, byte[] file) {
        byte[] text;
        try {
            text = format == CatalogFormat.MO ? new byte[0] : Objects.requireNonNullElse(Encoding.marked(file), file);
        } catch (FormatException e) {
            // The reader reports such a file.
            return List.of();
        }
        if (!mayHaveMarker(text)) {
            return List.of();
        }
        List<Doubt> conflicts = new ArrayList<>();
        Iterator<String> lines = new String(text, ISO_8859_1).lines().iterator();
        boolean open = false;
        for (int number = 1; lines.hasNext() && conflicts.size() < MOST; number++) {
            String line = lines.next();
            if (START_OR_END.matcher(line).matches()) {
                boolean starts = line.startsWith("<");
                if (starts || !open) {
                    conflicts.add(new Doubt(number, PROBLEM, FIX));
                }
                open = starts;
            }
        }
        return conflicts;
    }

    /** Every file passes here at start-up, so it looks only where a marker cannot avoid having two of its bytes. */
    private static boolean mayHaveMarker(byte[] text) {
        for (int i = 1; i < text.length; i += MARKER_LENGTH - 1) {
            if ((text[i] == '<' || text[i] == '>') && text[i] == text[i - 1]) {
                return true;
            }
        }
        return false;
    }
}
