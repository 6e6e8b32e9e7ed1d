// Stretches the decoded picture. Dots stay sharp and equally wide at any size, because only the
// pixel on the border between two of them is blended.

uniform sampler2D picture;
uniform vec2 size; // In dots and lines
uniform vec2 magnification; // Pixels for each dot, and for each line
uniform bool scanlines;
in vec2 place;
out vec4 pixel;

const float GAP = 0.4; // Of a line's height
const float GAP_DARKNESS = 0.65;

// How much gap lies between the top of the picture and `y`, in lines.
float gaps_above(float y)
{
    return floor(y) * GAP + max(fract(y) - (1.0 - GAP), 0.0);
}

void main()
{
    vec2 position = place * size;
    vec2 border = floor(position + 0.5);
    vec2 sharp = border + clamp((position - border) * magnification, -0.5, 0.5);
    // The share of this pixel that lies in a gap; taking a single point would give moire.
    float reach = 0.5 / magnification.y;
    float gap = (gaps_above(position.y + reach) - gaps_above(position.y - reach)) * magnification.y;

    pixel = texture(picture, sharp / size);
    pixel.rgb *= scanlines ? 1.0 - GAP_DARKNESS * gap : 1.0;
}
