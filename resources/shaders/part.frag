in vec4 lit_colour;
out vec4 fragment_colour;

void main()
{
    fragment_colour = lit_colour;
}
