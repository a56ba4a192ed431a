package io.cldr4j.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Builds input from raw bytes and a format's own words, which blind mutation would take hours to spell. */
final class Tokens {

    private Tokens() {}

    /** The remaining bytes, where one with its high bit set is mostly replaced by a word. */
    static byte[] mix(FuzzedDataProvider data, List<String> words) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        for (byte b : data.consumeRemainingAsBytes()) {
            if (b < -32) {
                input.writeBytes(words.get(-b % words.size()).getBytes(UTF_8));
            } else {
                input.write(b);
            }
        }
        return input.toByteArray();
    }
}
