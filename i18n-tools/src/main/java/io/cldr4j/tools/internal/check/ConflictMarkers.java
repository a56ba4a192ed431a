package io.cldr4j.tools.internal.check;

import java.util.regex.Pattern;

/** Knows the keys that a {@code .properties} file gets from the markers of a merge conflict. */
final class ConflictMarkers {

    private static final Pattern AS_KEY = Pattern.compile("<{7,}|>{7,}|\\|{7,}|");

    private ConflictMarkers() {}

    /** Whether an entry is only a marker's line. That of {@code =======} has an empty key. */
    static boolean isReadAsKey(FileEntry entry) {
        return entry.keyed() && AS_KEY.matcher(entry.id().text()).matches();
    }
}
