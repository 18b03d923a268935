using PxFramework.Threading;

namespace PxFramework.Tests.Solving;

public class WorkerTeamTests
{
    [Fact]
    public void Every_index_runs_once_in_loop_after_loop_and_in_nested_loops()
    {
        using var team = new WorkerTeam(3);
        for (int count = 0; count < 300; count++)
        {
            var visits = new int[count];
            team.For(count, i => team.For(2, _ => Interlocked.Increment(ref visits[i])));
            Assert.All(visits, visit => Assert.Equal(2, visit));
        }
    }

    [Fact]
    public void An_exception_reaches_the_caller_and_the_team_still_works()
    {
        using var team = new WorkerTeam(2);
        int sum = 0;

        Assert.Throws<FormatException>(() => team.For(50, i => _ = i == 30 ? throw new FormatException() : 0));
        team.For(10, i => Interlocked.Add(ref sum, i));
        Assert.Equal(45, sum);
    }
}
