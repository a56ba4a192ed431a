package io.cldr4j.catalog.internal.gettext;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a PO file was laid out. A writer follows it, so that a merge does not undo the wrapping of someone's editor. */
final class PoLayout {

    /** The lines of each string that took more than one. */
    final Map<String, List<String>> wrapped = new HashMap<>();

    /** Comments with no space after the {@code #}, which may be a kind that some other tool knows. */
    final Set<String> unspaced = new HashSet<>();

    /** The entries that could not be read, which stay until someone mends them. */
    final List<String> malformed = new ArrayList<>();
}
