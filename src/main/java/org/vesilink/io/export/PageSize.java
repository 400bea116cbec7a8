package org.vesilink.io.export;

import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;

/** The usual sizes of a figure. The columns are those of a two-column IEEE page. */
public enum PageSize implements KeyedEnum {
    ONE_COLUMN("One column", 88.9, 0, 8),
    TWO_COLUMNS("Two columns", 181.9, 0, 8),
    SLIDE("Slide", 338.67, 190.5, 17);

    private final String label;
    private final PageSetup page;

    PageSize(String label, double width, double height, double typeSize) {
        this.label = label;
        this.page = new PageSetup(width, height, typeSize, 300, false);
    }

    /** Reads a size's name, or WIDTHxHEIGHT in mm. */
    public static PageSetup parse(String field, String text) {
        String[] sides = text.split("[xX×]", -1);
        if (sides.length != 2) {
            return Keyed.find(List.of(values()), text)
                    .orElseThrow(() -> InputException.notAllowed(
                            field, InputException.quote(text), "one-column, two-columns, slide, or mm as in 120x80"))
                    .page;
        }
        return ONE_COLUMN.page.withSize(PageSetup.parseLength(field, sides[0]), PageSetup.parseLength(field, sides[1]));
    }

    /** The smallest size that keeps a figure's panels side by side. */
    public static PageSize fitting(Figure figure) {
        return figure.columns().size() > 1 ? TWO_COLUMNS : ONE_COLUMN;
    }

    @Override
    public String label() {
        return label;
    }

    public PageSetup page() {
        return page;
    }
}
