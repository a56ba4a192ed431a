package io.cldr4j.number.internal.parse;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import io.cldr4j.number.internal.print.DigitStyle;
import io.cldr4j.number.internal.print.IcuPrinter;
import io.cldr4j.number.internal.print.PrintedNumber;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What is accepted as the digits of a number. Separators are held {@linkplain CharacterFolding#fold folded}.
 *
 * @param zeroPadded whether the format prints leading zeros, so that "0,005" can be five
 */
record NumberSyntax(
        DigitStyle printed,
        Set<String> decimals,
        Set<String> groupings,
        Set<String> exponents,
        int primaryGroup,
        int secondaryGroup,
        boolean zeroPadded) {

    /** The printer's own separators, and those of the locale's other digits and of its money wherever they cannot be confused. */
    static NumberSyntax of(IcuPrinter printer) {
        ULocale locale = printer.locale();
        DigitStyle printed = DigitStyle.of(printer.formatter());
        DigitStyle standard = styleOf(locale);
        Set<String> decimals = new LinkedHashSet<>();
        Set<String> groupings = new LinkedHashSet<>();
        for (DigitStyle style : List.of(
                printed,
                standard,
                styleOf(locale.setKeywordValue("numbers", "latn")),
                styleOf(locale.setKeywordValue("numbers", "native")),
                // Austrians group numbers with a space and money with a point, and type either.
                DigitStyle.of(NumberFormatter.withLocale(locale).unit(Currency.getInstance("XTS"))))) {
            String decimal = CharacterFolding.fold(style.decimal());
            String grouping = CharacterFolding.fold(style.grouping());
            if (!groupings.contains(decimal) && !decimals.contains(grouping)) {
                decimals.add(decimal);
                groupings.add(grouping);
            }
        }
        decimals.remove("");
        groupings.remove("");
        String exponent =
                CharacterFolding.fold(DecimalFormatSymbols.getInstance(locale).getExponentSeparator());
        // Tamil groups money evenly and other numbers by lakhs. Even groups are always accepted.
        boolean even =
                printed.primaryGroup() == standard.primaryGroup() && printed.secondaryGroup() == printed.primaryGroup();
        DigitStyle sizes = printed.primaryGroup() > 0 && !even ? printed : standard;
        return new NumberSyntax(
                printed,
                decimals,
                groupings,
                Set.copyOf(List.of("e", exponent)),
                sizes.primaryGroup(),
                sizes.secondaryGroup(),
                PrintedNumber.of(printer.formatter().format(0)).integerDigits() > 1);
    }

    /** This syntax, which also takes the other formatter's separators, or only those where the two contradict. */
    NumberSyntax reconciledWith(LocalizedNumberFormatter other) {
        DigitStyle style = DigitStyle.of(other);
        Set<String> otherDecimals = new LinkedHashSet<>(List.of(CharacterFolding.fold(style.decimal())));
        Set<String> otherGroupings = new LinkedHashSet<>(List.of(CharacterFolding.fold(style.grouping())));
        otherGroupings.remove("");
        if (Collections.disjoint(otherDecimals, groupings) && Collections.disjoint(otherGroupings, decimals)) {
            otherDecimals.addAll(decimals);
            otherGroupings.addAll(groupings);
        }
        return with(otherDecimals, otherGroupings);
    }

    NumberSyntax with(Set<String> otherDecimals, Set<String> otherGroupings) {
        return new NumberSyntax(
                printed, otherDecimals, otherGroupings, exponents, primaryGroup, secondaryGroup, zeroPadded);
    }

    private static DigitStyle styleOf(ULocale locale) {
        return DigitStyle.of(NumberFormatter.withLocale(locale));
    }

    /** The value of a decimal digit of any script, else -1. */
    int valueOf(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= '0' && codePoint <= '9' ? codePoint - '0' : -1;
        }
        return UCharacter.isDigit(codePoint) ? UCharacter.digit(codePoint) : printed.valueOf(codePoint);
    }

    /** The zero of the set that a digit belongs to. */
    int zeroOf(int digit) {
        return UCharacter.isDigit(digit)
                ? digit - valueOf(digit)
                : printed.digits().codePointAt(0);
    }
}
