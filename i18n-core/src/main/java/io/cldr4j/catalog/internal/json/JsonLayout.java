package io.cldr4j.catalog.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints JSON that was edited with the spacing and escapes of its file, so that only what changed looks different. */
final class JsonLayout {

    /** Where a value stands in the file, and the members of an object. */
    private record Span(int start, int end, List<Slot> slots) {}

    /** A member: its gap, which has the comma, runs up to its name. */
    private record Slot(int gap, int name, int nameEnd, Span value) {}

    /** The file, which is known to be valid JSON. */
    private final String text;

    private final StringBuilder out = new StringBuilder();

    private JsonLayout(String text) {
        this.text = text;
    }

    /** A whole file, with LF for line ends. A new one is laid out by {@link Json#print(Json)}. */
    static String print(Json.Members root, byte @Nullable [] original) {
        Json.Members before = JsonInput.tree(original);
        if (original == null || before.all().isEmpty()) {
            return Json.print(root);
        }
        String text = new String(JsonInput.utf8(original), UTF_8).replaceAll("\r\n?", "\n");
        JsonLayout layout = new JsonLayout(text);
        Span span = layout.scan(text.indexOf('{'));
        String first = layout.gapOf(span.slots().get(0));
        String step = first.indexOf('\n') < 0 ? Json.STEP : first.substring(first.lastIndexOf('\n') + 1);
        layout.out.append(text, 0, span.start());
        layout.object(root, before, span, step);
        return layout.out.append(text, span.end(), text.length()).toString();
    }

    private void object(Json.Members object, Json.Members before, Span span, String step) {
        List<Slot> slots = span.slots();
        Slot last = slots.get(slots.size() - 1);
        String opening = gapOf(slots.get(0));
        String usualGap = slots.size() > 1 ? gapOf(last) : "," + (opening.isEmpty() ? " " : opening);
        int valueAt = last.value().start();
        String colon = text.substring(last.nameEnd(), valueAt);
        // A name that stands twice takes its first place, and then the next.
        Map<String, Integer> firsts = new HashMap<>();
        int[] nexts = new int[slots.size()];
        for (int i = slots.size() - 1; i >= 0; i--) {
            Integer next = firsts.put(before.all().get(i).name(), i);
            nexts[i] = next == null ? -1 : next;
        }
        out.append('{');
        for (int i = 0; i < object.all().size(); i++) {
            Json.Member member = object.all().get(i);
            int place = firsts.getOrDefault(member.name(), -1);
            String gap = i == 0 ? opening : place > 0 ? gapOf(slots.get(place)) : usualGap;
            out.append(gap);
            if (place < 0) {
                fresh(new Json.Text(member.name()), step);
                out.append(colon);
                fresh(member.value(), step);
            } else {
                firsts.put(member.name(), nexts[place]);
                Slot slot = slots.get(place);
                out.append(text, slot.name(), slot.value().start());
                value(member.value(), before.all().get(place).value(), slot.value(), step);
            }
        }
        out.append(text, last.value().end(), span.end());
    }

    private void value(Json value, Json before, Span span, String step) {
        if (value.equals(before)) {
            out.append(text, span.start(), span.end());
        } else if (value instanceof Json.Members object
                && before instanceof Json.Members old
                && !old.all().isEmpty()
                && !object.all().isEmpty()) {
            object(object, old, span, step);
        } else {
            fresh(value, step);
        }
    }

    private void fresh(Json value, String step) {
        Json.print(value, value instanceof Json.Text ? "" : lineStart(), step, out);
    }

    /** A line break, and the indentation of the line that is being written. */
    private String lineStart() {
        int start = out.lastIndexOf("\n") + 1;
        int end = start;
        while (end < out.length() && (out.charAt(end) == ' ' || out.charAt(end) == '\t')) {
            end++;
        }
        return '\n' + out.substring(start, end);
    }

    private String gapOf(Slot slot) {
        return text.substring(slot.gap(), slot.name());
    }

    private Span scan(int start) {
        char first = text.charAt(start);
        int at = start + 1;
        if (first == '"') {
            while (text.charAt(at) != '"') {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            return new Span(start, at + 1, List.of());
        } else if (first != '{' && first != '[') {
            while (",]} \t\n".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return new Span(start, at, List.of());
        }
        List<Slot> slots = new ArrayList<>();
        for (int next = tokenAt(at); "]}".indexOf(text.charAt(next)) < 0; next = tokenAt(at)) {
            Span part = scan(next);
            if (first == '{') {
                int nameEnd = part.end();
                part = scan(tokenAt(nameEnd));
                slots.add(new Slot(at, next, nameEnd, part));
            }
            at = part.end();
        }
        return new Span(start, tokenAt(at) + 1, slots);
    }

    /** Where the next value or closing bracket starts. */
    private int tokenAt(int from) {
        int at = from;
        while (",: \t\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
