// The renderer puts the version line in front, so that one text serves OpenGL and OpenGL ES.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

uniform mat4 view_projection;
uniform mat4 placement;
uniform mat4 normal_placement;
uniform vec3 eye;
uniform vec4 colour;
uniform vec2 finish; // how much the light shades it, and how much it glints

out vec4 lit_colour;

const vec3 key_light = vec3(-0.33, 0.80, 0.50);
const vec3 fill_light = vec3(0.80, 0.15, 0.58);

// Lit at each vertex, not at each pixel, which a software renderer does far faster.
void main()
{
    vec4 world = placement * vec4(position, 1.0);
    vec3 facing = normalize(mat3(normal_placement) * normal + vec3(0.0, 1e-6, 0.0));
    vec3 halfway = normalize(key_light + normalize(eye - world.xyz));

    float light = 0.42 + 0.10 * facing.y + 0.56 * max(dot(facing, key_light), 0.0) +
                  0.22 * max(dot(facing, fill_light), 0.0);
    float glint = pow(max(dot(facing, halfway), 0.0), 24.0);
    lit_colour = vec4(colour.rgb * mix(1.0, light, finish.x) + glint * finish.y, colour.a);
    gl_Position = view_projection * world;
}
