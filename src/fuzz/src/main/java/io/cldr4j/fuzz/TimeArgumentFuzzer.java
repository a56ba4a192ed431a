package io.cldr4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.cldr4j.message.internal.tree.ValueFormats;
import java.util.List;

/** Any style of a date, time or relative argument is read, or is refused in our own words. */
public final class TimeArgumentFuzzer {

    private static final List<String> WORDS = List.of(
            "full",
            "::yMMMd",
            " capitalization=sentence",
            " zone=",
            "Asia/Tokyo",
            " calendar=hebrew",
            " unit=month",
            " relativeTo=",
            "2027-01-31",
            "T10:00Z",
            " pattern=",
            " format=");

    private TimeArgumentFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        String type = data.pickValue(List.of("date", "time", "relative"));
        try {
            ValueFormats.of(type, new String(Tokens.mix(data, WORDS), UTF_8));
        } catch (IllegalArgumentException e) {
            if (!e.getStackTrace()[0].getClassName().startsWith("io.cldr4j.")) {
                throw e;
            }
        }
    }
}
