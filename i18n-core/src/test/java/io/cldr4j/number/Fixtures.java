package io.cldr4j.number;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Formatters, options and random values for this package's tests. */
final class Fixtures {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();

    private Fixtures() {}

    static CldrFormatter in(String locale) {
        return in(Locale.forLanguageTag(locale));
    }

    static CldrFormatter in(Locale locale) {
        return FORMATTER.withLocale(locale);
    }

    /** Options written as in the example tables: {@code format=short & currency=EUR}. */
    static NumberOptions options(String pairs) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String pair : pairs == null || pairs.isEmpty() ? new String[0] : pairs.split(" & ")) {
            options.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return NumberOptions.of(options);
    }

    /** The text with plain spaces, and without invisible marks and soft hyphens. */
    static String plain(String text) {
        return text.replaceAll("\\p{Zs}", " ").replaceAll("\\p{Cf}", "");
    }

    /** A decimal of up to that many digits, with either sign. Every length is as likely as any other. */
    static BigDecimal decimal(Random random, int digits, int scale) {
        BigInteger unscaled = new BigInteger(4 * digits, random).mod(BigInteger.TEN.pow(1 + random.nextInt(digits)));
        return new BigDecimal(random.nextInt(3) == 0 ? unscaled.negate() : unscaled, scale);
    }

    /** A number of any common type, often a tie or at the edge of what a long or a double holds. */
    static Number number(Random random) {
        int scale = random.nextInt(6);
        BigDecimal tie = decimal(random, 12, scale).add(BigDecimal.valueOf(5, scale + 1));
        return switch (random.nextInt(8)) {
            case 0 -> decimal(random, 9, 0).intValue();
            case 1 -> random.nextLong() >> random.nextInt(64);
            case 2 -> tie;
            case 3 -> tie.doubleValue();
            case 4 -> Math.nextAfter(tie.doubleValue(), random.nextGaussian() * Double.MAX_VALUE);
            case 5 -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 6);
            case 6 -> decimal(random, 24, random.nextInt(16) - 3);
            default -> decimal(random, 9, 2);
        };
    }
}
