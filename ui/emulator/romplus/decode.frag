// Makes one pixel of each dot, as an NTSC television would.
//
// Four dots last one period of the colour carrier. Their mean is the brightness; multiplying by the
// carrier and smoothing gives the colour.

uniform highp usampler2D cells; // 14 dots each, the leftmost in bit 0
uniform vec3 phosphor;
out vec4 pixel;

const int COLUMNS = 40;
const int CELL_DOTS = 14;
const int DOTS_BEFORE = 3; // The filters look at dots -3 to +2.
const uint DOT_BITS = 0x3FFFu;
const uint BURST_BIT = 0x8000u;
const float SATURATION = 0.3183; // 1/pi: the first harmonic of a square wave

const mat3 YUV_TO_RGB = mat3(1.0, 1.0, 1.0,  0.0, -0.395, 2.032,  1.140, -0.581, 0.0);

uint fetch(int column, int line)
{
    uint cell = texelFetch(cells, ivec2(clamp(column, 0, COLUMNS - 1), line), 0).r;

    return column >= 0 && column < COLUMNS ? cell : 0u;
}

vec3 unpack(uint dots)
{
    return vec3(uvec3(dots, dots >> 1, dots >> 2) & 1u);
}

void main()
{
    ivec2 here = ivec2(gl_FragCoord.xy);
    // Counted from one cell further left, so that it is never negative.
    int first = here.x - DOTS_BEFORE + CELL_DOTS;
    int column = int((float(first) + 0.5) / float(CELL_DOTS));
    uint left = fetch(column - 1, here.y), right = fetch(column, here.y);
    uint dots = (left & DOT_BITS | (right & DOT_BITS) << CELL_DOTS) >> (first - column * CELL_DOTS);
    vec3 before = unpack(dots), from_here = unpack(dots >> DOTS_BEFORE);

    float luma = (before.y + before.z + from_here.x + from_here.y) / 4.0;

    // The carrier at this dot, and a quarter of a period later.
    float turn = (here.x & 2) == 0 ? 1.0 : -1.0;
    vec2 carrier = (here.x & 1) == 0 ? vec2(0.0, turn) : vec2(turn, 0.0);
    vec2 later = vec2(carrier.y, -carrier.x);
    // Each of the four phases has a weight of 1 in all, so that white has no colour.
    float in_phase = from_here.x - 0.75 * before.y - 0.25 * from_here.z;
    float in_quadrature = 0.75 * from_here.y + 0.25 * before.x - before.z;
    vec2 chroma = SATURATION * (in_phase * carrier + in_quadrature * later);

    bool burst = ((left | right) & BURST_BIT) != 0u;

    pixel = vec4(burst ? YUV_TO_RGB * vec3(luma, chroma) : phosphor * from_here.x, 1.0);
}
