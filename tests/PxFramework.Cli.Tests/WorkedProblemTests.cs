namespace PxFramework.Cli.Tests;

public class WorkedProblemTests
{
    [Fact]
    public void The_pipe_has_the_flow_rate_of_Rabinowitsch_and_Mooney() =>
        Near.Relative(
            Math.PI * 0.5 / 2.5 * Math.Pow(400.0 / 20, 2) * Math.Pow(0.05, 5), Px.Solve("configs/pipe-flow.json").Expect(0)["integral"], 1e-3);

    [Fact]
    public void What_enters_the_two_material_plate_at_the_hot_end_leaves_at_the_cooled_one()
    {
        var fluxes = Px.Solve("configs/two-materials.json").Expect(0).Json.GetProperty("fluxes");

        // A plain plate would carry 1 / (2 + 1/4).
        Assert.InRange(fluxes.GetProperty("hot").GetDouble(), 0.3, 0.7);
        Near.Relative(-fluxes.GetProperty("hot").GetDouble(), fluxes.GetProperty("cooled").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_wall_distance_peaks_near_the_radius_of_the_largest_circle() =>
        // That circle is centred on the outlet, and touches the top wall and the corner (3.2, 1.2): d² = 0.8² + (d − 0.8)².
        Near.Relative(0.8, Px.Solve("configs/wall-distance.json").Expect(0)["max"], 0.05);
}
