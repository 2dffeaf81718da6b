package tarn.nodes;

import java.util.List;
import tarn.graph.node.NodeProvider;
import tarn.graph.node.NodeType;
import tarn.nodes.colour.NormalMapNode;
import tarn.nodes.colour.TexturizeNode;
import tarn.nodes.draw.PathNode;
import tarn.nodes.erosion.ErosionNode;
import tarn.nodes.erosion.StrataNode;
import tarn.nodes.file.ExportNode;
import tarn.nodes.file.ImportNode;
import tarn.nodes.filter.CombineNode;
import tarn.nodes.filter.MaskToHeightNode;
import tarn.nodes.gravity.SnowNode;
import tarn.nodes.gravity.ThermalNode;
import tarn.nodes.noise.NoiseNode;
import tarn.nodes.patchwork.FieldsNode;
import tarn.nodes.patchwork.StitchNode;
import tarn.nodes.region.VoronoiBlendNode;
import tarn.nodes.riverland.MedialAxisNode;
import tarn.nodes.riverland.PruneNode;
import tarn.nodes.riverland.RiversNode;
import tarn.nodes.riverland.SlopeCurveNode;
import tarn.nodes.sculpt.LayerNode;
import tarn.nodes.select.MaskNode;
import tarn.nodes.select.OcclusionNode;
import tarn.nodes.water.DrawnRiversNode;
import tarn.nodes.water.LakesNode;
import tarn.nodes.water.RiverBedsNode;
import tarn.nodes.water.SeaNode;
import tarn.nodes.water.StreamsNode;
import tarn.nodes.water.WaterMapsNode;

/** The nodes that come with Tarn, in the order that the search lists them. */
public final class BuiltInNodes implements NodeProvider {
  /** For {@link java.util.ServiceLoader}. */
  public BuiltInNodes() {}

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(
        NoiseNode.TYPE,
        ImportNode.TYPE,
        ErosionNode.TYPE,
        ThermalNode.TYPE,
        StrataNode.TYPE,
        SnowNode.TYPE,
        StreamsNode.TYPE,
        LakesNode.TYPE,
        SeaNode.TYPE,
        DrawnRiversNode.TYPE,
        RiverBedsNode.TYPE,
        WaterMapsNode.TYPE,
        LayerNode.TYPE,
        VoronoiBlendNode.TYPE,
        FieldsNode.TYPE,
        StitchNode.TYPE,
        RiversNode.TYPE,
        MedialAxisNode.TYPE,
        PruneNode.TYPE,
        SlopeCurveNode.TYPE,
        MaskNode.TYPE,
        PathNode.TYPE,
        OcclusionNode.TYPE,
        TexturizeNode.TYPE,
        NormalMapNode.TYPE,
        CombineNode.TYPE,
        MaskToHeightNode.TYPE,
        ExportNode.TYPE);
  }
}
