package io.cldr4j.number.internal.parse;

import java.lang.Character.UnicodeScript;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits running text into its numbers and what stands between them, in one pass. Used once. */
final class NumberScanner {

    /** These write no spaces between words, so a dash after a letter is a sign and not a hyphen. */
    private static final Set<UnicodeScript> UNSPACED = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR,
            UnicodeScript.COMMON);

    private static final int LONGEST_UNIT = 12;
    private static final Pattern CURRENCY = Pattern.compile("[a-z]{0,3}\\p{Sc}");

    /** "円", "руб.", "m²", "℃" or an inch mark, but no Japanese particle. */
    private static final Pattern UNIT =
            Pattern.compile("[\\p{L}\\p{So}'\"″&&\\P{IsHiragana}][\\p{L}\\p{M}\\p{No}.'&&\\P{IsHiragana}]*");

    private final NumberSyntax syntax;
    private final String text;
    private final List<Object> parts = new ArrayList<>();
    private int textStart;

    NumberScanner(NumberSyntax syntax, String text) {
        this.syntax = syntax;
        this.text = text;
    }

    List<Object> scan() {
        int at = 0;
        while (at < text.length()) {
            at = isDigit(at) || startsFraction(at) ? take(at) : text.offsetByCodePoints(at, 1);
        }
        addText(text.length());
        return List.copyOf(parts);
    }

    /** Takes the number that starts here. One that is malformed, such as 1.2.3, stays text as a whole. */
    private int take(int start) {
        DigitParseResult reading = DigitParser.read(syntax, text, start, text.length(), false);
        int end = Math.max(reading.end(), start + 1);
        int runEnd = end;
        while (isDigit(runEnd) || (isSeparator(runEnd) && isDigit(runEnd + 1))) {
            runEnd = text.offsetByCodePoints(runEnd, 1);
        }
        if (runEnd == end && reading instanceof DigitParseResult.Success value) {
            int sign = signBefore(start, end);
            BigDecimal number = value.number().scale() < 0 ? value.number().setScale(0) : value.number();
            addText(sign < 0 ? start : sign);
            parts.add(sign >= 0 && CharacterFolding.fold(text.charAt(sign)) == '-' ? number.negate() : number);
            textStart = end;
        }
        return runEnd;
    }

    private void addText(int end) {
        if (end > textStart) {
            parts.add(text.substring(textStart, end));
        }
    }

    /** The index of the number's sign, else -1. The dashes in "3-5", "5€-7€", "COVID-19" and "--5" are not signs. */
    private int signBefore(int start, int end) {
        int sign = visibleBefore(start);
        if (sign < textStart
                || text.charAt(sign) == '—'
                || "+-".indexOf(CharacterFolding.fold(text.charAt(sign))) < 0) {
            return -1;
        }
        int before = visibleBefore(sign);
        if (before < 0) {
            return sign;
        }
        int c = text.codePointBefore(before + 1);
        boolean joined = syntax.valueOf(c) >= 0
                || "+-%‰°".indexOf(CharacterFolding.fold(text.charAt(before))) >= 0
                || (Character.isAlphabetic(c) && text.charAt(sign) != '−' && !UNSPACED.contains(UnicodeScript.of(c)));
        return joined || followsAmount(sign, end) ? -1 : sign;
    }

    /** Whether all that stands between the last number and a dash is that number's currency or unit. */
    private boolean followsAmount(int dash, int end) {
        if (parts.isEmpty() || dash - textStart > LONGEST_UNIT) {
            return false;
        }
        String unit = CharacterFolding.fold(text.substring(textStart, dash))
                .replaceAll("\\p{Cf}", "")
                .stripLeading();
        if (CURRENCY.matcher(unit).matches()) {
            // In "€5 €-7" each symbol belongs to the number after it.
            return !(parts.size() > 1
                    && parts.get(parts.size() - 2) instanceof String before
                    && Affixes.essence(before, "").endsWith(unit));
        }
        // A unit comes again after the second number. So does the "or" in "1或-2或3", but a third number follows that.
        int after = Affixes.before(unit)
                .skipPrefix(text.substring(end, Math.min(text.length(), end + 2 * LONGEST_UNIT)), "");
        boolean listGoesOn =
                after >= 0 && (isDigit(end + after) || (isDigit(end + after + 1) && text.charAt(end + after) == '-'));
        return UNIT.matcher(unit).matches() && text.charAt(dash) != '−' && after >= 0 && !listGoesOn;
    }

    private int visibleBefore(int index) {
        int at = index - 1;
        while (at >= 0 && CharacterFolding.isInvisible(text.charAt(at))) {
            at--;
        }
        return at;
    }

    /** ".5" is a number, but not in "end.5" or "...5". */
    private boolean startsFraction(int index) {
        if (!isDigit(index + 1) || !syntax.decimals().contains(String.valueOf(text.charAt(index)))) {
            return false;
        }
        char before = index == 0 ? ' ' : CharacterFolding.fold(text.charAt(index - 1));
        return Character.isWhitespace(before)
                || "+-(".indexOf(before) >= 0
                || Character.getType(before) == Character.CURRENCY_SYMBOL;
    }

    private boolean isSeparator(int index) {
        if (index >= text.length() || CharacterFolding.isSpace(text.charAt(index))) {
            return false;
        }
        String c = String.valueOf(text.charAt(index));
        return ".,".contains(c)
                || syntax.decimals().contains(c)
                || syntax.groupings().contains(c);
    }

    private boolean isDigit(int index) {
        return index < text.length() && syntax.valueOf(text.codePointAt(index)) >= 0;
    }
}
