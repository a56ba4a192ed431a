package io.cldr4j.time.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Names that CLDR has and ICU's formatters do not print, but which people type. */
public final class OtherNames {

    private OtherNames() {}

    /** The day periods' names by CLDR's key, such as {@code morning1} or {@code noon}, in one context and width. */
    public static Map<String, String> dayPeriods(String context, String width, Conventions conventions) {
        return conventions.bundle().strings(Calendars.GREGORIAN, "dayPeriod", context, width);
    }

    /** The variant names of the eras, such as "CE", each with ICU's number of its era. */
    public static List<Map.Entry<String, Integer>> eraVariants(Conventions conventions) {
        List<Map.Entry<String, Integer>> names = new ArrayList<>();
        for (String width : List.of("abbreviated%variant", "wide%variant")) {
            conventions
                    .bundle()
                    .strings(conventions.calendar().id(), "eras", width)
                    .forEach((era, name) -> names.add(Map.entry(name, Integer.valueOf(era))));
        }
        return names;
    }
}
