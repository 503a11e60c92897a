package org.knime.core.data.image.png;

public interface PNGImageValue {
    PNGImageContent getImageContent();
}
