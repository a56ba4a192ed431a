package io.cldr4j.number.internal.parse;

import io.cldr4j.internal.Limits;
import io.cldr4j.number.internal.print.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one unsigned number, with its grouping, fraction and exponent, as far as it goes. Used once. */
final class DigitParser {

    private static final Set<String> SPACE = Set.of(" ");
    private static final int NO_DIGITS_YET = -1;

    private final NumberSyntax syntax;
    private final String text;
    private final int start;
    private final int limit;
    private final boolean alone;
    private final StringBuilder digits = new StringBuilder();
    private int at;
    private int zero = NO_DIGITS_YET;
    private DigitParseResult.@Nullable Failure fault;

    private DigitParser(NumberSyntax syntax, String text, int start, int limit, boolean alone) {
        this.syntax = syntax;
        this.text = text;
        this.start = start;
        this.limit = limit;
        this.alone = alone;
        this.at = start;
    }

    /** If the number stands {@code alone}, any space separates groups, and a fullwidth comma is no punctuation. */
    static DigitParseResult read(NumberSyntax syntax, String text, int start, int limit, boolean alone) {
        return new DigitParser(syntax, text, start, limit, alone).read();
    }

    private DigitParseResult read() {
        int firstGroup = readDigits();
        if (firstGroup > 0) {
            readGroups(firstGroup);
        }
        int point = at;
        boolean grouped = digits.length() > firstGroup;
        int fractionDigits = readFraction();
        if (digits.isEmpty()) {
            return new DigitParseResult.Failure(start, "a digit is expected", start);
        }
        int mantissaLength = digits.length();
        long exponent = readExponent();
        if (fault != null) {
            return new DigitParseResult.Failure(fault.position(), fault.reason(), at);
        }
        BigDecimal number = at - start > Limits.PARSED_LENGTH
                ? null
                : Decimals.withinLimits(new BigDecimal(
                        new BigInteger(digits.substring(0, mantissaLength)), (int) (fractionDigits - exponent)));
        if (number == null) {
            return new DigitParseResult.Failure(start, Decimals.LIMIT + ", which is passed", at);
        }
        return new DigitParseResult.Success(number, point, fractionDigits, grouped, at);
    }

    /** Reads a run of digits, with underscores between them, and returns their count. */
    private int readDigits() {
        int count = 0;
        while (isDigit(at) || (count > 0 && at < limit && text.charAt(at) == '_' && isDigit(at + 1))) {
            int digit = text.codePointAt(at);
            if (digit != '_') {
                if (zero != NO_DIGITS_YET && zero != syntax.zeroOf(digit)) {
                    fail(at, "digits of two scripts are mixed");
                }
                zero = syntax.zeroOf(digit);
                // Past the limit the digits only need skipping.
                if (digits.length() <= Limits.PARSED_LENGTH) {
                    digits.append((char) ('0' + syntax.valueOf(digit)));
                }
                count++;
            }
            at += Character.charCount(digit);
        }
        return count;
    }

    /** Groups must have the locale's sizes, or all the size of its last group, as Indians abroad write them. */
    private void readGroups(int first) {
        int primary = syntax.primaryGroup();
        int secondary = syntax.secondaryGroup();
        boolean startsWell = digits.charAt(0) != '0' || syntax.zeroPadded();
        boolean localeSizes = startsWell && first <= secondary;
        boolean evenSizes = startsWell && first <= primary;
        String separator = groupingAt(at);
        int last = 0;
        int lastSeparator = at;
        while (separator != null && matches(separator, at) && isDigit(at + separator.length())) {
            if (last > 0) {
                localeSizes &= last == secondary;
                evenSizes &= last == primary;
            }
            // A space that does not fit is no mistake: it ends the number.
            if (separator.equals(" ") && !((localeSizes || evenSizes) && startsGroup(at + 1))) {
                if (last == 0) {
                    return;
                }
                break;
            }
            lastSeparator = at;
            if (!localeSizes && !evenSizes) {
                fail(at, "the grouping separator is misplaced");
            }
            at += separator.length();
            last = readDigits();
        }
        if (last > 0 && last != primary) {
            fail(lastSeparator, "the grouping separator is misplaced");
        }
    }

    private @Nullable String groupingAt(int index) {
        String separator = oneOf(syntax.groupings(), index);
        return separator == null && alone ? oneOf(SPACE, index) : separator;
    }

    private boolean startsGroup(int index) {
        int count = 0;
        int longest = Math.max(syntax.primaryGroup(), syntax.secondaryGroup());
        for (int i = index; count <= longest && isDigit(i); i += Character.charCount(text.codePointAt(i))) {
            count++;
        }
        return count == syntax.primaryGroup() || count == syntax.secondaryGroup();
    }

    private int readFraction() {
        String separator = oneOf(syntax.decimals(), at);
        if (separator == null || !isDigit(at + separator.length())) {
            return 0;
        }
        at += separator.length();
        return readDigits();
    }

    /** Reads an exponent if one follows, unless it is part of a word such as 12e4f. */
    private long readExponent() {
        int mantissaEnd = at;
        int mantissaLength = digits.length();
        String point = oneOf(syntax.decimals(), at);
        int symbolAt = point == null ? at : at + point.length();
        String symbol = oneOf(syntax.exponents(), symbolAt);
        if (symbol == null) {
            return 0;
        }
        at = skipInvisible(symbolAt + symbol.length());
        char sign = at < limit ? CharacterFolding.fold(text.charAt(at)) : ' ';
        at = sign == '-' || sign == '+' ? skipInvisible(at + 1) : at;
        if (readDigits() == 0 || (at < limit && Character.isLetter(text.charAt(at)) && text.charAt(at) < 0x80)) {
            at = mantissaEnd;
            return 0;
        }
        long size = 0;
        for (int i = mantissaLength; i < digits.length(); i++) {
            size = Math.min(size * 10 + digits.charAt(i) - '0', Integer.MAX_VALUE / 2);
        }
        return sign == '-' ? -size : size;
    }

    private int skipInvisible(int from) {
        int index = from;
        while (index < limit && CharacterFolding.isInvisible(text.charAt(index))) {
            index++;
        }
        return index;
    }

    private @Nullable String oneOf(Set<String> symbols, int index) {
        for (String symbol : symbols) {
            if (matches(symbol, index)) {
                return symbol;
            }
        }
        return null;
    }

    private boolean matches(String symbol, int index) {
        if (index + symbol.length() > limit) {
            return false;
        }
        for (int i = 0; i < symbol.length(); i++) {
            char c = text.charAt(index + i);
            // Between ordinary digits in running text, a fullwidth comma is Chinese punctuation.
            boolean punctuation = !alone && CharacterFolding.isFullwidth(c) && zero != '０';
            if (punctuation || CharacterFolding.fold(c) != symbol.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean isDigit(int index) {
        return index < limit && syntax.valueOf(text.codePointAt(index)) >= 0;
    }

    private void fail(int position, String reason) {
        if (fault == null) {
            fault = new DigitParseResult.Failure(position, reason, position);
        }
    }
}
