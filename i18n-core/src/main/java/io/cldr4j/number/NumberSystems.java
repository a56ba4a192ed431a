package io.cldr4j.number;

import com.ibm.icu.text.NumberingSystem;
import io.cldr4j.internal.OptionValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** CLDR's number systems, and the one that a locale and an option select. */
final class NumberSystems {

    static final List<String> IDS =
            Arrays.stream(NumberingSystem.getAvailableNames()).sorted().toList();

    private static final List<String> ROLES = List.of("default", "native", "traditional", "finance");

    private NumberSystems() {}

    static String optionValue(OptionValue value) {
        String name = value.text().strip().toLowerCase(Locale.ROOT);
        if (!ROLES.contains(name) && !IDS.contains(name)) {
            throw value.invalid(Stream.concat(ROLES.stream(), IDS.stream()).toList());
        }
        return name;
    }
}
