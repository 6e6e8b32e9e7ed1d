// Covers the viewport. `place` runs from (0, 0) at its top left to (1, 1) at its bottom right.
in vec2 corner;
out vec2 place;

void main()
{
    place = vec2(corner.x, 1.0 - corner.y);
    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
