package org.vesilink.ui.common;

import javafx.scene.Node;

/** A view with controls that stand in its tab's top row, beside the choice of views. */
public interface HasTools {
    Node tools();
}
