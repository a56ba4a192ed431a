package io.cldr4j.tools.internal.extract.mark;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name was meant. */
public final class Spelling {

    private static final int LETTERS_PER_SLIP = 3;

    private Spelling() {}

    /** The name that is nearest to the word, if few enough slips lie between them. */
    public static Optional<String> nearest(String word, Collection<String> names) {
        return names.stream()
                .filter(name ->
                        slips(word, name) <= Math.max(1, Math.min(word.length(), name.length()) / LETTERS_PER_SLIP))
                .min(Comparator.<String>comparingInt(name -> slips(word, name))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** How many letters are added, dropped, replaced or swapped with their neighbour, whatever their case. */
    public static int slips(String word, String name) {
        String one = word.toLowerCase(Locale.ROOT);
        String other = name.toLowerCase(Locale.ROOT);
        int[][] slips = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int replaced = slips[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(replaced, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[one.length()][other.length()];
    }
}
