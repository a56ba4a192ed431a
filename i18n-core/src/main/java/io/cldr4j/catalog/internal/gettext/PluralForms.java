package io.cldr4j.catalog.internal.gettext;

import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.Header;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code Plural-Forms} header: how many forms a language has, and the C expression that picks one for a number. */
public final class PluralForms {

    static final int MOST_FORMS = 100;

    private static final Pattern COUNT = Pattern.compile("nplurals\\s*=\\s*(\\d{1,9})");
    private static final Pattern EXPRESSION = Pattern.compile("\\bplural\\s*=([^;]*)");

    /** What gettext assumes without the header. */
    static final PluralForms GERMANIC = parse("nplurals=2; plural=n != 1;");

    private final String text;
    private final int count;
    private final LongUnaryOperator expression;

    private PluralForms(String text, int count, LongUnaryOperator expression) {
        this.text = text;
        this.count = count;
        this.expression = expression;
    }

    /** The rule in a header, or gettext's own if it has none. */
    public static PluralForms of(Header header) {
        String value = header.get(GettextHeader.PLURAL_FORMS);
        return value != null && isIn(header) ? parse(value) : GERMANIC;
    }

    /** Whether a header has a rule. A template's placeholder counts as none. */
    static boolean isIn(Header header) {
        String value = header.get(GettextHeader.PLURAL_FORMS);
        return value != null && !value.contains("nplurals=INTEGER");
    }

    /** Reads a value such as {@code nplurals=2; plural=n != 1;}, or throws {@link FormatException}. */
    public static PluralForms parse(String text) {
        if (text.length() > Limits.PATTERN_LENGTH) {
            throw fault(text, "is longer than " + Limits.PATTERN_LENGTH + " characters");
        }
        Matcher count = COUNT.matcher(text);
        Matcher expression = EXPRESSION.matcher(text);
        if (!count.find() || !expression.find()) {
            throw fault(text, "is not of the form nplurals=2; plural=n != 1;");
        }
        int forms = Integer.parseInt(count.group(1));
        if (forms < 1 || forms > MOST_FORMS) {
            throw fault(text, "must have from 1 to " + MOST_FORMS + " forms");
        }
        return new PluralForms(text, forms, new Parser(text, expression.group(1)).whole());
    }

    public int count() {
        return count;
    }

    /** The form for a number. As in gettext, a result that is out of range means the first. */
    public int form(long n) {
        try {
            long form = expression.applyAsLong(n);
            return form >= 0 && form < count ? (int) form : 0;
        } catch (ArithmeticException e) {
            throw fault(text, "divides by zero for n = " + n);
        }
    }

    private static FormatException fault(String text, String why) {
        return new FormatException(0, "the header Plural-Forms " + Quote.of(text) + " " + why);
    }

    /** C's operators on unsigned longs, which is what gettext computes with. */
    private static final class Parser {

        /** From the loosest binding to the tightest; within a level, the longer spelling first. */
        private static final List<List<String>> LEVELS = List.of(
                List.of("||"),
                List.of("&&"),
                List.of("==", "!="),
                List.of("<=", ">=", "<", ">"),
                List.of("+", "-"),
                List.of("*", "/", "%"));

        private final String header;
        private final String source;
        private int position;

        Parser(String header, String source) {
            this.header = header;
            this.source = source.strip();
        }

        LongUnaryOperator whole() {
            LongUnaryOperator expression = conditional(0);
            if (position < source.length()) {
                throw expected("an operator");
            }
            return expression;
        }

        private LongUnaryOperator conditional(int depth) {
            LongUnaryOperator condition = binary(0, depth);
            if (!take("?")) {
                return condition;
            }
            LongUnaryOperator then = conditional(depth + 1);
            require(":");
            LongUnaryOperator otherwise = conditional(depth + 1);
            return n -> condition.applyAsLong(n) != 0 ? then.applyAsLong(n) : otherwise.applyAsLong(n);
        }

        private LongUnaryOperator binary(int level, int depth) {
            if (level == LEVELS.size()) {
                return operand(depth);
            }
            LongUnaryOperator left = binary(level + 1, depth);
            for (String operator = operator(level); !operator.isEmpty(); operator = operator(level)) {
                left = combine(operator, left, binary(level + 1, depth));
            }
            return left;
        }

        private String operator(int level) {
            for (String operator : LEVELS.get(level)) {
                if (take(operator)) {
                    return operator;
                }
            }
            return "";
        }

        private static LongUnaryOperator combine(String operator, LongUnaryOperator left, LongUnaryOperator right) {
            return switch (operator) {
                case "||" -> n -> bit(left.applyAsLong(n) != 0 || right.applyAsLong(n) != 0);
                case "&&" -> n -> bit(left.applyAsLong(n) != 0 && right.applyAsLong(n) != 0);
                default -> n -> apply(operator, left.applyAsLong(n), right.applyAsLong(n));
            };
        }

        private static long apply(String operator, long a, long b) {
            return switch (operator) {
                case "==" -> bit(a == b);
                case "!=" -> bit(a != b);
                case "<" -> bit(Long.compareUnsigned(a, b) < 0);
                case "<=" -> bit(Long.compareUnsigned(a, b) <= 0);
                case ">" -> bit(Long.compareUnsigned(a, b) > 0);
                case ">=" -> bit(Long.compareUnsigned(a, b) >= 0);
                case "+" -> a + b;
                case "-" -> a - b;
                case "*" -> a * b;
                case "/" -> Long.divideUnsigned(a, b);
                default -> Long.remainderUnsigned(a, b);
            };
        }

        private LongUnaryOperator operand(int depth) {
            if (depth > Limits.NESTING) {
                throw fault(header, "is nested more than " + Limits.NESTING + " deep");
            } else if (take("!")) {
                LongUnaryOperator operand = operand(depth + 1);
                return n -> bit(operand.applyAsLong(n) == 0);
            } else if (take("(")) {
                LongUnaryOperator inner = conditional(depth + 1);
                require(")");
                return inner;
            } else if (take("n")) {
                return n -> n;
            }
            int start = position;
            long value = 0;
            while (position < source.length() && source.charAt(position) >= '0' && source.charAt(position) <= '9') {
                value = value * 10 + source.charAt(position++) - '0';
            }
            if (position == start) {
                throw expected("n or a number");
            }
            long constant = value;
            return n -> constant;
        }

        private void require(String symbol) {
            if (!take(symbol)) {
                throw expected(Quote.of(symbol));
            }
        }

        private boolean take(String symbol) {
            while (position < source.length() && Character.isWhitespace(source.charAt(position))) {
                position++;
            }
            boolean found = source.startsWith(symbol, position);
            position += found ? symbol.length() : 0;
            return found;
        }

        private FormatException expected(String what) {
            String place = position < source.length() ? "before " + Quote.of(source.substring(position)) : "at its end";
            return fault(header, "needs " + what + " " + place);
        }

        private static long bit(boolean value) {
            return value ? 1 : 0;
        }
    }
}
