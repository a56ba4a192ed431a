package io.cldr4j.time.internal.parse;

import io.cldr4j.time.internal.data.Conventions;
import io.cldr4j.time.internal.data.Cycle;
import io.cldr4j.time.internal.data.FieldNames;
import io.cldr4j.time.internal.pattern.DatePattern;
import io.cldr4j.time.internal.pattern.PatternField;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What is costly to set up for a pattern, shared among a locale's standard patterns, which repeat their fields. */
final class PatternTables {

    final Conventions conventions;
    private final Map<PatternField, List<String>> names = new ConcurrentHashMap<>();
    private final Map<DatePattern, IcuDateParser> dates = new ConcurrentHashMap<>();

    PatternTables(Conventions conventions) {
        this.conventions = conventions;
    }

    List<String> names(PatternField field, Cycle cycle) {
        return names.computeIfAbsent(field, key -> FieldNames.withMidnight(key, cycle, conventions));
    }

    /** The parser for the date fields of a pattern. */
    IcuDateParser dateParser(DatePattern pattern) {
        int first = pattern.tokens().size();
        int last = 0;
        for (int i = 0; i < pattern.tokens().size(); i++) {
            if (pattern.tokens().get(i) instanceof PatternField field
                    && field.level().isDate()) {
                first = Math.min(first, i);
                last = i;
            }
        }
        return dates.computeIfAbsent(pattern.slice(first, last + 1), date -> new IcuDateParser(date, conventions));
    }
}
