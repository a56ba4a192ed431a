package io.cldr4j.number.internal.print;

import io.cldr4j.internal.BoundedCache;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The fast path, which writes a {@link PlainLayout}. It holds nothing of ICU's, and one serves all the locales and
 * currencies that look alike, so thousands of them can be kept.
 */
public final class PlainWriter {

    static final int LONG_DIGITS = 18;
    private static final int MOST_FRACTION_DIGITS = 9;

    /** The digits of a long, with a separator after every two. */
    private static final int LONGEST_NUMBER = 29;

    /** A buffer of a constant size is quicker to allocate than a snug one. */
    private static final int BUFFER = 40;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(LONG_DIGITS + 1).toArray();
    private static final BigDecimal HIGHEST = BigDecimal.valueOf(POWERS_OF_TEN[LONG_DIGITS] - 1);
    private static final BigDecimal LOWEST = HIGHEST.negate();

    /** Below this a scaled double is within 0.0003 of its decimal, so that only a near tie can round differently. */
    private static final double LARGEST_SCALED_DOUBLE = 1e12;

    private static final double NEAR_TIE = 0.499;

    private static final BoundedCache<PlainLayout, PlainWriter> SHARED = new BoundedCache<>(4_096, PlainWriter::new);

    private final RoundingMode mode;
    private final boolean roundsToNearest;
    private final char[] prefix;
    private final char[] suffix;
    private final char[] negativePrefix;
    private final char[] negativeSuffix;
    private final char[] digits;
    private final char decimal;
    private final char grouping;
    private final int primaryGroup;
    private final int secondaryGroup;
    private final long smallestGrouped;
    private final int minimumFraction;
    private final int maximumFraction;
    private final int percentShift;

    /** Whole numbers from zero up to this, which are the most common of all, look just as Java writes them. */
    private final long bareBelow;

    private PlainWriter(PlainLayout layout) {
        DigitStyle style = layout.style();
        this.mode = layout.mode();
        this.roundsToNearest =
                mode == RoundingMode.HALF_EVEN || mode == RoundingMode.HALF_UP || mode == RoundingMode.HALF_DOWN;
        this.prefix = layout.positive().prefix().toCharArray();
        this.suffix = layout.positive().suffix().toCharArray();
        this.negativePrefix = layout.negative().prefix().toCharArray();
        this.negativeSuffix = layout.negative().suffix().toCharArray();
        this.digits = style.digits().toCharArray();
        this.decimal = style.decimal().charAt(0);
        this.grouping = style.grouping().isEmpty() ? ' ' : style.grouping().charAt(0);
        this.primaryGroup = style.primaryGroup();
        this.secondaryGroup = style.secondaryGroup();
        this.smallestGrouped = layout.smallestGrouped();
        this.minimumFraction = layout.minimumFraction();
        this.maximumFraction = layout.maximumFraction();
        this.percentShift = layout.percentShift();
        boolean bare = layout.positive().length() + minimumFraction + percentShift == 0
                && style.digits().equals("0123456789");
        this.bareBelow = bare ? smallestGrouped : 0;
    }

    /** Null for a layout that is beyond it. */
    static @Nullable PlainWriter of(PlainLayout layout) {
        DigitStyle style = layout.style();
        boolean fits = style.digits().length() == 10
                && style.decimal().length() == 1
                && style.grouping().length() <= 1
                && Math.max(style.primaryGroup(), style.secondaryGroup()) < LONG_DIGITS
                && style.primaryGroup() != 1
                && style.secondaryGroup() != 1
                && layout.maximumFraction() <= MOST_FRACTION_DIGITS
                && Math.max(layout.positive().length(), layout.negative().length()) <= BUFFER - LONGEST_NUMBER;
        return fits ? SHARED.get(layout) : null;
    }

    /** Null for a value that does not fit a {@code long}. */
    public @Nullable String print(Number value) {
        if (Decimals.isLong(value)) {
            long whole = value.longValue();
            if (whole >= 0 && whole < bareBelow) {
                return Long.toString(whole);
            } else if (fits(whole)) {
                return write(whole * POWERS_OF_TEN[percentShift + minimumFraction], minimumFraction);
            }
        } else if (value instanceof BigDecimal exact) {
            return print(exact);
        } else if (value instanceof Double && roundsToNearest) {
            double scaled = value.doubleValue() * (double) POWERS_OF_TEN[percentShift + maximumFraction];
            double rounded = Math.rint(scaled);
            if (Math.abs(scaled) < LARGEST_SCALED_DOUBLE && Math.abs(scaled - rounded) < NEAR_TIE) {
                return write((long) rounded, maximumFraction);
            }
        }
        BigDecimal exact = Decimals.of(value);
        return exact == null ? null : print(exact);
    }

    private @Nullable String print(BigDecimal value) {
        int scale = value.scale();
        int shift = percentShift + maximumFraction;
        if (scale < 0 || scale > 2 * LONG_DIGITS) {
            return null;
        }
        // At equal scales, comparing neither counts digits nor makes a BigInteger, as precision() and unscaledValue()
        // do.
        BigDecimal unscaled = value.scaleByPowerOfTen(scale);
        if (unscaled.compareTo(HIGHEST) > 0 || unscaled.compareTo(LOWEST) < 0) {
            return null;
        }
        long whole = unscaled.longValue();
        if (scale > shift) {
            return write(
                    BigDecimal.valueOf(whole, scale - shift).setScale(0, mode).longValue(), maximumFraction);
        }
        return Math.abs(whole) < POWERS_OF_TEN[LONG_DIGITS - (shift - scale)]
                ? write(whole * POWERS_OF_TEN[shift - scale], maximumFraction)
                : null;
    }

    private boolean fits(long value) {
        long bound = POWERS_OF_TEN[LONG_DIGITS - percentShift - minimumFraction];
        return value < bound && value > -bound;
    }

    /** Writes {@code unscaled} × 10<sup>-scale</sup> from right to left. */
    private String write(long unscaled, int scale) {
        char[] text = new char[BUFFER];
        int at = put(unscaled < 0 ? negativeSuffix : suffix, text, BUFFER);
        int end = at;
        long rest = Math.abs(unscaled);
        for (int place = scale; place > 0; place--) {
            // One division for each digit: a remainder would cost a second.
            long higher = rest / 10;
            int digit = (int) (rest - higher * 10);
            if (place <= minimumFraction || at < end || digit != 0) {
                text[--at] = digits[digit];
            }
            rest = higher;
        }
        if (at < end) {
            text[--at] = decimal;
        }
        int untilSeparator = rest >= smallestGrouped ? primaryGroup : Integer.MAX_VALUE;
        do {
            if (untilSeparator-- == 0) {
                text[--at] = grouping;
                untilSeparator = secondaryGroup - 1;
            }
            long higher = rest / 10;
            text[--at] = digits[(int) (rest - higher * 10)];
            rest = higher;
        } while (rest > 0);
        at = put(unscaled < 0 ? negativePrefix : prefix, text, at);
        return new String(text, at, BUFFER - at);
    }

    private static int put(char[] affix, char[] text, int end) {
        int at = end;
        for (int i = affix.length - 1; i >= 0; i--) {
            text[--at] = affix[i];
        }
        return at;
    }
}
