package io.cldr4j.number.internal.parse;

import io.cldr4j.internal.Quote;
import io.cldr4j.number.internal.parse.DigitParseResult.Failure;
import io.cldr4j.number.internal.parse.DigitParseResult.Success;
import io.cldr4j.number.internal.parse.NumberMark.Kind;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the ways to take a whole text as one number, by peeling marks off its ends until digits are left. Used once. */
final class ReadingSearch {

    private static final String DIGIT_EXPECTED = "a digit is expected";

    private final NumberGrammar grammar;
    private final String text;
    private final List<NumberReading> readings = new ArrayList<>();
    private Failure furthest = new Failure(0, DIGIT_EXPECTED, -1);

    ReadingSearch(NumberGrammar grammar, String text) {
        this.grammar = grammar;
        this.text = text;
    }

    /** A text in the layout's own form has that one reading, unless a magnitude could hide in it; others have all. */
    List<NumberReading> readings() {
        for (NumberMark mark : grammar.marks().printed()) {
            int start = mark.affixes().skipPrefix(text, grammar.padding());
            if (start >= 0) {
                int end = mark.affixes().findSuffix(text, start, grammar.padding());
                if (readDigits(grammar.syntax(), start, end, List.of(mark)) && !grammar.abbreviated()) {
                    return readings;
                }
            }
        }
        Affixes none = new Affixes("", "");
        int start = none.skipPrefix(text, grammar.padding());
        peel(start, none.findSuffix(text, start, grammar.padding()), List.of());
        return readings;
    }

    /** Why there is no reading: the fault of the attempt that got furthest. */
    Failure failure() {
        return furthest;
    }

    private void peel(int start, int end, List<NumberMark> peeled) {
        if (peeled.stream().anyMatch(mark -> mark.kind() == Kind.NUMBER)) {
            if (start == end) {
                readings.add(new NumberReading(start, new Success(BigDecimal.ONE, start, 0, false, end), peeled));
            }
            return;
        }
        if (readDigits(grammar.syntax(), start, end, peeled) && peeled.isEmpty()) {
            return;
        }
        NumberSyntax other = grammar.syntaxBeside(peeled);
        if (!other.equals(grammar.syntax())) {
            readDigits(other, start, end, peeled);
        }
        String rest = text.substring(start, end);
        for (NumberMark mark : grammar.marks().typed(rest)) {
            int from = mark.affixes().skipPrefix(rest, grammar.padding());
            int to = from < 0 ? -1 : mark.affixes().findSuffix(rest, from, grammar.padding());
            if (to >= 0 && peeled.stream().noneMatch(mark::excludes)) {
                List<NumberMark> more = new ArrayList<>(peeled);
                more.add(mark);
                peel(start + from, start + to, more);
            }
        }
    }

    /** Adds the reading if the digits fill the space between the marks; {@code end} is -1 if a suffix is missing. */
    private boolean readDigits(NumberSyntax syntax, int start, int end, List<NumberMark> marks) {
        DigitParseResult result = DigitParser.read(syntax, text, start, end < 0 ? text.length() : end, true);
        Failure failure = result instanceof Success digits
                ? misfit(new NumberReading(start, digits, marks), syntax, end)
                : (Failure) result;
        if (failure == null) {
            readings.add(new NumberReading(start, (Success) result, marks));
        } else if (failure.end() > furthest.end()) {
            furthest = failure;
        }
        return failure == null;
    }

    private @Nullable Failure misfit(NumberReading reading, NumberSyntax syntax, int end) {
        int start = reading.start();
        Success digits = reading.digits();
        // The point in "Rs.500" ends the abbreviation, so it must not make the amount one half.
        if (digits.point() == start
                && grammar.zero().integerDigits() > 0
                && start > 0
                && Character.isLetter(text.charAt(start - 1))) {
            return unexpected(start);
        }
        boolean complete = end >= 0 && (digits.end() == end || endsWithPoint(digits, syntax, end));
        if (!complete || (reading.has(Kind.WHOLE) && (digits.point() != end || reading.has(Kind.MAGNITUDE)))) {
            return unexpected(digits.end());
        }
        return reading.has(Kind.SHARED_SYMBOL) && !reading.has(Kind.SYMBOL) && !reading.has(Kind.NAME)
                ? sharedSymbol(reading)
                : null;
    }

    /** "5." is five, but the dash in "5.-" is no minus sign unless the layout prints just that. */
    private boolean endsWithPoint(Success digits, NumberSyntax syntax, int end) {
        PrintedNumber zero = grammar.zero();
        boolean printsBarePoint = zero.fractionDigits() == 0 && !zero.decimal().isEmpty();
        return digits.end() == digits.point()
                && syntax.decimals().contains(CharacterFolding.fold(text.substring(digits.end(), end)))
                && (printsBarePoint || !Affixes.essence(text.substring(end), "").startsWith("-"));
    }

    private Failure sharedSymbol(NumberReading reading) {
        boolean leads = reading.marks().stream()
                .anyMatch(mark -> mark.isUnit() && !mark.affixes().prefix().isEmpty());
        return new Failure(
                leads ? 0 : reading.digits().end(), "the symbol may mean another currency", Integer.MAX_VALUE);
    }

    private Failure unexpected(int position) {
        String reason = position < text.length()
                ? Quote.of(text.substring(position).stripTrailing()) + " is not expected"
                : "the text ends too early";
        return new Failure(position, reason, position);
    }
}
