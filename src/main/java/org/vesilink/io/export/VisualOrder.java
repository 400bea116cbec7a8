package org.vesilink.io.export;

import java.text.Bidi;
import java.util.List;
import java.util.stream.Collectors;
import org.vesilink.support.Markup;

/** Puts right-to-left text, such as Hebrew, into the order in which it is drawn. A PDF has no text layout of its own. */
final class VisualOrder {
    /** Each bracket stands beside its mirror image. */
    private static final String MIRRORED = "()[]{}<>≤≥«»";

    private VisualOrder() {}

    /** A line's runs from left to right, and so are the characters of each. */
    static List<Markup.Run> of(String markup) {
        List<Markup.Run> runs = Markup.runs(markup);
        Bidi bidi = new Bidi(
                runs.stream().map(Markup.Run::text).collect(Collectors.joining()),
                Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return runs;
        }
        Markup.Run[] characters = runs.stream()
                .flatMap(run -> run.text().codePoints().mapToObj(c -> run.withText(Character.toString(c))))
                .toArray(Markup.Run[]::new);
        byte[] levels = new byte[characters.length];
        int offset = 0;
        for (int i = 0; i < characters.length; i++) {
            Markup.Run character = characters[i];
            levels[i] = (byte) bidi.getLevelAt(offset);
            offset += character.text().length();
            int bracket = MIRRORED.indexOf(character.text());
            if (levels[i] % 2 == 1 && bracket >= 0) {
                characters[i] = character.withText(String.valueOf(MIRRORED.charAt(bracket ^ 1)));
            }
        }
        Bidi.reorderVisually(levels, 0, characters, 0, characters.length);
        return List.of(characters);
    }
}
