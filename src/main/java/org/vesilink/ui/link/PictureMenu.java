package org.vesilink.ui.link;

import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.Picture;
import org.vesilink.ui.chart.FigureActions;
import org.vesilink.ui.common.Widgets;

/** The button that exports a view's picture. */
final class PictureMenu {
    private PictureMenu() {}

    static MenuButton of(String id, FigureActions actions, Supplier<Picture> picture) {
        MenuButton button =
                Widgets.withIcon(new MenuButton("Picture"), Feather.IMAGE, "Export this picture for a slide");
        button.setMinWidth(Region.USE_PREF_SIZE);
        for (ExportFormat format : Picture.FORMATS) {
            MenuItem item = new MenuItem("Export as " + format + "…");
            item.setOnAction(event -> actions.savePicture(picture, format));
            button.getItems().add(item);
        }
        return Widgets.identified(Widgets.styled(button, "picture-menu"), id);
    }
}
